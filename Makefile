GO      ?= go
PREFIX  ?= /usr/local
VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null)

TOOLS     := $(notdir $(wildcard cmd/pcat-*))
PLATFORMS := linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64 windows/arm64
LINT      := github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0
APIDIFF   := golang.org/x/exp/cmd/apidiff@v0.0.0-20261211212107-2c960c75c82f
RELEASED  := 039098663dd511802e855e419631a5c02c62b729

# Static binaries start faster, and run on any machine of their kind.
BUILD := CGO_ENABLED=0 $(GO) build -trimpath -ldflags '-s -w -X pcat/internal/version.release=$(VERSION)'

.PHONY: build test lint lint-c lint-python lint-web site test-web api api-record fuzz bench mutation install dist clean

build:
	$(BUILD) -o bin/ ./cmd/...

# Go would cache a pass of cmd's tests, not knowing that they build and run the tools.
test:
	$(GO) test -count=1 -timeout 25m ./...

lint:
	$(GO) vet ./...
	$(GO) run $(LINT) run

PYTHON_FILES = $(shell find . -name '*.py' ! -name '*_test.py' ! -name 'test_*.py' ! -path '*/testdata/*' ! -path './dist/*' ! -path '*/node_modules/*' ! -path './.*')
lint-python:
	flake8 --max-line-length 120 $(PYTHON_FILES)
	mypy --strict --cache-dir /dev/null $(PYTHON_FILES)

# The tests compile the run-time system with gcc and clang, and allow no warning.
lint-c:
	clang-format --dry-run -Werror emit/c/runtime/*.c
	cppcheck --quiet --error-exitcode=1 --std=c11 --enable=warning,style,performance,portability -URT_STRESS emit/c/runtime/runtime.c

# Only the explorer needs Node.js, and only its test needs Chromium.
NODE_MODULES := web/node_modules/.package-lock.json
$(NODE_MODULES): web/package-lock.json
	cd web && npm ci

site: $(NODE_MODULES)
	cd web && GO='$(GO)' npm run -s build

test-web: site
	cd web && npm test -s

# The linter is built for this machine, and then run on the code for a browser.
lint-web: $(NODE_MODULES)
	GOOS=js GOARCH=wasm $(GO) vet -trimpath ./web/wasm
	$(GO) run -exec 'env GOOS=js GOARCH=wasm GOFLAGS=-trimpath' $(LINT) run ./web/wasm
	cd web && npm run -s lint

# apidiff lists each break, but exits with 0 all the same. Its log names every internal package, so only a failure shows it.
# It takes a type that has moved behind an alias for another type. sexpr/ast/shared_test.go holds those to the release instead.
api:
	@test -s .ci/released.api || { echo '.ci/released.api is missing; restore it, or run make api-record' >&2; exit 1; }
	@log=$$(mktemp); trap 'rm -f "$$log"' EXIT; \
	breaks=$$($(GO) run $(APIDIFF) -m -incompatible .ci/released.api pcat 2>"$$log") || { cat "$$log" >&2; exit 1; }; \
	breaks=$$(echo "$$breaks" | sed -e 's,pcat/sexpr/ast\.,,g' -e 's,pcat/sexpr/tree\.,,g' -e '/: changed from \(.*\) to \1$$/d'); \
	if [ -n "$$breaks" ]; then printf 'These changes break the released API:\n%s\n' "$$breaks" >&2; exit 1; fi; \
	echo 'The released API is intact.'

# The record is committed, so that a clone with no history can be checked too.
api-record:
	set -e; old=$$(mktemp -d); trap 'rm -rf "$$old"' EXIT; \
	git archive -o "$$old/source.tar" $(RELEASED); cd "$$old"; tar -xf source.tar; \
	GOFLAGS=-trimpath $(GO) run $(APIDIFF) -m -w released.api pcat; \
	mv released.api '$(CURDIR)/.ci/released.api'

FUZZTIME ?= 3m
fuzz:
	$(GO) test ./parse -run '^$$' -fuzz FuzzParse -fuzztime $(FUZZTIME) -fuzzminimizetime 100x
	$(GO) test ./sexpr/ast -run '^$$' -fuzz FuzzRead -fuzztime $(FUZZTIME) -fuzzminimizetime 100x
	$(GO) test ./lang/pascals -run '^$$' -fuzz FuzzSource -fuzztime $(FUZZTIME) -fuzzminimizetime 100x
	$(GO) test ./lang/abc -run '^$$' -fuzz FuzzSource -fuzztime $(FUZZTIME) -fuzzminimizetime 100x
	$(GO) test ./interp -run '^$$' -fuzz FuzzRun -fuzztime $(FUZZTIME) -fuzzminimizetime 100x
	$(GO) test ./testsuite/internal/iroracle -gcflags=all=-d=checkptr -run '^$$' -fuzz FuzzIR -fuzztime $(FUZZTIME) -fuzzminimizetime 100x

bench: build
	$(GO) run ./testsuite/bench $(BENCH)

mutation:
	$(GO) run ./testsuite/mutation

install: build
	mkdir -p '$(DESTDIR)$(PREFIX)/bin'
	install -m 755 $(addprefix bin/,$(TOOLS)) '$(DESTDIR)$(PREFIX)/bin'

dist: site
	rm -rf dist
	set -e; for platform in $(PLATFORMS); do \
		os=$${platform%/*}; arch=$${platform#*/}; name=pcat-$(or $(VERSION),snapshot)-$$os-$$arch; \
		GOOS=$$os GOARCH=$$arch $(BUILD) -o dist/$$name/bin/ ./cmd/...; \
		cp -R README.md CONTRIBUTING.md docs examples site dist/$$name; \
		if [ $$os = windows ]; then (cd dist && zip -qr $$name.zip $$name); \
		else tar -C dist -czf dist/$$name.tar.gz $$name; fi; \
		rm -r dist/$$name; \
	done
	cd dist && $(if $(shell command -v sha256sum),sha256sum,shasum -a 256) pcat-* > SHA256SUMS

clean:
	rm -rf bin dist site web/.build
