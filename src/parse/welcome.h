/* The old names of parse/valid.h. */
#include "parse/valid.h"
#define Welcomes ValidMasks
#define welcomes valid_masks
#define welcomes_new valid_masks_new
