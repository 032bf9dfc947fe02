/* What went wrong in an input, as data. */
#ifndef SLR_PARSE_PROBLEM_H
#define SLR_PARSE_PROBLEM_H

#include "parse/state.h"

/* Appends to `driver->expected` the terminals that could be shifted now. */
Range list_expected(Driver *driver);

/* Notes whether the token's scan, if the text ran out on it, could still end in a valid token. */
void note_growth(Driver *driver, Token token);

/* The problem of a token that cannot come next on a virtual stack; with NONE, on the parser's. */
Problem describe_error(Driver *driver, StackId stack, const Cursor *cursor, Token token);

/* Records that the token cannot come next. */
void report_token(Driver *driver, Token token);

/* Records a problem that ends the parse. */
void fail_at(Driver *driver, ProblemCause cause, Token token);

#endif
