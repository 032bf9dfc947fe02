/* Repairs of text that is no token: stray characters, or a token that was begun and not finished.
 */
#ifndef SLR_REPAIR_FAULTS_H
#define SLR_REPAIR_FAULTS_H

#include "repair/trial.h"

/* Deletes the fault at the trial, and those that touch it. */
TrialId delete_faults(Trials *trials, TrialId error);

/* The next line break after this byte of the text, or the end of the text. */
Offset line_end_after(const Text *text, Offset offset);

/* Whether the token is only the start of a longer one that never ends, as a slash is of a comment.
 */
static inline bool is_cut_short(const Text *text, Token token) {
  return token.open != DFA_DEAD && token.first < token.end && token.end < text->end;
}

/* Lists the trials that end an unfinished token, such as a string with no closing quote, with its
 * first line or a later one. A whole token takes its place, unless it is one that is skipped. */
Indices replace_unfinished(Trials *trials, TrialId from);

#endif
