--- Words the warnings about a grammar.
local excerpt = require "slr.messages.excerpt"
local faults = require "slr.messages.faults"
local spell = require "slr.messages.spell"

local warnings = {}

--- By code. A reader words its own remarks.
---@type table<string, fun(...): string>
local MESSAGES = {}
warnings.MESSAGES = MESSAGES

function MESSAGES.unreachable(symbol, model)
  local start = #model.starts > 1 and "any start symbol" or ("'%s'"):format(model.starts[1].name)
  return ("no sentence of %s uses the rule '%s'"):format(start, symbol.name)
end

--- Without a model, the name is one that %nterm declares and no rule defines.
function MESSAGES.unproductive(symbol, model)
  if not model then return ("'%s' has no rule, so it matches no input"):format(symbol.name) end
  local why = "every alternative needs a rule that never ends"
  return ("the rule '%s' matches no input: %s"):format(symbol.name, why)
end

MESSAGES["unused-token"] = function(symbol)
  local idle = symbol.contextual and ", so it competes nowhere unless it is %reserved" or ""
  return ("no rule uses the token %s%s"):format(symbol.name, idle)
end

MESSAGES["skipped-text"] = function(symbol, thief)
  local template = "the skipped token %s can take text of %s, which is then lost; "
    .. "to keep it, add %%verbatim %s"
  return template:format(thief.name, symbol.name, symbol.name)
end

MESSAGES["regex-overlap"] = function(token)
  local template = "a backslash in %s may also be read as plain text, and the longest match wins, "
    .. 'so it can run past its end; leave the backslash out of the class, as in [^"\\\\]'
  return template:format(token.name)
end

MESSAGES["regex-line-end"] = function(token)
  local template = "in %s neither . nor \\n takes the \\r of a CRLF; with the flag s, . takes both"
  return template:format(token.name)
end

MESSAGES["unguarded-token"] = function(symbol)
  local template = "the token %s is tried before every token, which is slow; "
    .. "say how it begins with slr.guard(regex, token)"
  return template:format(symbol.name)
end

MESSAGES["layout-in-brackets"] = function(layout, opening, closing)
  local template = "%s can never match between %s and %s, since %%indent joins the lines there; "
    .. "list only the brackets that should, as in %%indent %s"
  local others = opening.name == "'('" and "'[' ']'" or "'(' ')'"
  return template:format(layout.name, opening.name, closing.name, others)
end

MESSAGES["shadowed-token"] = function(loss)
  local text = excerpt.quote(loss.text)
  local winner = loss.winner and "read as " .. loss.winner.name or "skipped as whitespace"
  return ("the token %s can never win: %s, for one, is %s"):format(loss.token.name, text, winner)
end

MESSAGES["useless-precedence"] = function(name, is_undeclared)
  if is_undeclared then return ("%%prec names %s, which has no precedence"):format(name) end
  return ("the precedence of %s settles no conflict"):format(name)
end

MESSAGES["never-reduced"] = function(rule)
  return ("%s is never reduced, the way conflicts are settled"):format(rule)
end

MESSAGES["slr-precedence"] = function(rule, terminal, state, rejects, input)
  local harm = not rejects and "it chose the shift, but other precedences would reject valid input"
    or input and ("valid input such as %s is rejected"):format(excerpt.quote(input))
    or "valid input may be rejected"
  local template = "in state %d, precedence settles a conflict between %s and %s "
    .. 'that LALR(1) does not have; %s; use method = "lalr"'
  return template:format(state, terminal.name, rule, harm)
end

local USELESS_MARKS = {
  unambiguous = "the parser never forks",
  everywhere = "every reading of every input uses this alternative once",
  fixed = "its tokens stand nowhere else, so all readings of a text use it alike",
}

MESSAGES["useless-mark"] = function(mark, why)
  local name = mark.weight > 0 and "%prefer" or "%avoid"
  return ("this %s can never matter: %s"):format(name, USELESS_MARKS[why])
end

---@param found slr.Misreading
---@param is_dynamic? boolean
function MESSAGES.misread(found, is_dynamic)
  local meant, never = found.rule.label or found.rule.name, found.is_always and "never" or "not"
  local what = found.tag and ("is read as %s, %s as %s"):format(found.tag, never, meant)
    or ("is %s read by this alternative"):format(never)
  local cause = ("%s takes %s"):format(found.taker.name, excerpt.quote(found.taken))
  local cure = is_dynamic and "" or "; under %dynamic the parser follows every token that can come"
  if found.is_upset then
    cure = "; of two tokens with one text the earlier wins, unless a mark says otherwise"
  elseif found.is_tie and not found.token.pattern.literal then
    cure = ("; of two tokens with one text the earlier wins, so define %s first"):format(
      found.token.name
    )
  elseif found.is_tie and found.token.whole_word then
    cure = ("; a mark outweighs a keyword, unless you add the line %%reserved %s"):format(
      found.token.name
    )
  elseif found.is_overrun then
    cure = ("; a token takes all that it can, so its regex must stop before %s"):format(
      found.token.name
    )
  end
  local template = "%s %s: %s, where %s is meant%s"
  return template:format(excerpt.quote(found.text), what, cause, found.token.name, cure)
end

function MESSAGES.conflicts(shift_reduce, reduce_reduce)
  local how = "settled as yacc does, for the shift or the earlier rule"
  return ("%s, %s"):format(spell.conflicts(shift_reduce, reduce_reduce), how)
end

---@param note slr.BreakNote
---@return string
function warnings.line_break(note)
  local template = note.is_in_text and "a line break within %s is dropped, as in %s"
    or "a line break is %s in one place, but is skipped in another, as in %s"
  local cure = note.cure and "; to stop that, add the line " .. note.cure
    or note.is_in_text and "; to stop that, make this alternative a %tight rule of its own"
    or ""
  return template:format(note.token.name, excerpt.quote(note.text)) .. cure
end

--- `name:line:column: warning: message [code]`, and the line with a caret.
---@param warning slr.Warning
---@return string
function warnings.report(warning)
  local message = ("warning: %s [%s]"):format(warning.message, warning.code)
  return faults.located(warning._at, message)
end

return warnings
