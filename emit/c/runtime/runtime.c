// The run-time system. The back end copies it to the top of every program, with each part in the
// place of its #include. No name here ends with an underscore, and every name of the program does.
// The parts after start.c are left out of a program that does not need them.

#include "base.c"

#include "output.c"

#include "real.c"

#include "errors.c"

#include "heap.c"

#include "checks.c"

#include "stack.c"

#include "collect.c"

#include "allocate.c"

#include "start.c"

#include "quote.c"

#include "input.c"

#include "numbers.c"

#include "scan.c"

#include "fields.c"

#include "places.c"

#include "functions.c"

#include "indexes.c"
