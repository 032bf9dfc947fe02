--- slr: LR parsing for Lua. This file is always compiled from its source, so it holds nothing else.
require "slr.base.precompiled" -- first, so that it serves the other imports
return (require "slr.api")
