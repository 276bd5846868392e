GO      ?= go
PREFIX  ?= /usr/local
VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null)

TOOLS     := $(notdir $(wildcard cmd/pcat-*))
PLATFORMS := linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64 windows/arm64
LINT      := github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0

# Static binaries start faster, and run on any machine of their kind.
BUILD := CGO_ENABLED=0 $(GO) build -trimpath -ldflags '-s -w -X pcat/internal/version.release=$(VERSION)'

.PHONY: build test lint fuzz bench mutation install dist clean

build:
	$(BUILD) -o bin/ ./cmd/...

test:
	$(GO) test -timeout 25m ./...

lint:
	$(GO) vet ./...
	$(GO) run $(LINT) run

FUZZTIME ?= 3m
fuzz:
	$(GO) test ./parse -run '^$$' -fuzz FuzzParse -fuzztime $(FUZZTIME) -fuzzminimizetime 100x
	$(GO) test ./sexpr/ast -run '^$$' -fuzz FuzzRead -fuzztime $(FUZZTIME) -fuzzminimizetime 100x
	$(GO) test ./interp -run '^$$' -fuzz FuzzRun -fuzztime $(FUZZTIME) -fuzzminimizetime 100x

bench: build
	$(GO) run ./testsuite/bench $(BENCH)

mutation:
	$(GO) run ./testsuite/mutation

install: build
	mkdir -p '$(DESTDIR)$(PREFIX)/bin'
	install -m 755 $(addprefix bin/,$(TOOLS)) '$(DESTDIR)$(PREFIX)/bin'

dist:
	rm -rf dist
	set -e; for platform in $(PLATFORMS); do \
		os=$${platform%/*}; arch=$${platform#*/}; name=pcat-$(or $(VERSION),snapshot)-$$os-$$arch; \
		GOOS=$$os GOARCH=$$arch $(BUILD) -o dist/$$name/bin/ ./cmd/...; \
		cp -R README.md CONTRIBUTING.md docs examples dist/$$name; \
		if [ $$os = windows ]; then (cd dist && zip -qr $$name.zip $$name); \
		else tar -C dist -czf dist/$$name.tar.gz $$name; fi; \
		rm -r dist/$$name; \
	done
	cd dist && $(if $(shell command -v sha256sum),sha256sum,shasum -a 256) pcat-* > SHA256SUMS

clean:
	rm -rf bin dist
