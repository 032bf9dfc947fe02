--- Splits text in the ebnf notation into words. The reader nests over the words in Lua, since
--- nesting in LPeg would hit a stack limit that belongs to the user's whole Lua state.
local lazy = require "slr.base.lazy"
local lpeg = require "lpeg"
local match = require "slr.base.match"

local advice = lazy "slr.notation.ebnf.advice"
local angles = lazy "slr.notation.ebnf.angles"
local undo_typography = lazy "slr.notation.ebnf.typography"

local P, R, S, C, Cc, Cp, Cs = lpeg.P, lpeg.R, lpeg.S, lpeg.C, lpeg.Cc, lpeg.Cp, lpeg.Cs

---@class slr.Word
---@field kind string name, literal, regex, directive, number, arrow, empty, end, or the punctuation
---@field text string
---@field flags string the letters after a literal or regex
---@field at slr.Place
---@field after integer the offset just past it
---@field starts_line boolean
---@field touches boolean no space parts it from the word before
---@field closer? integer of a `<`: the index of its `>`

local line_end = S "\r\n"
local in_line = 1 - line_end
local wide_space = "\u{A0}" + "\xE2\x80" * (R "\x80\x8B" + "\xAF") + "\u{3000}" + "\u{FEFF}"
local wide_dash = "\xE2\x80" * R "\x90\x94" + "−"
local single, double = P "‘" + "’", P "“" + "”"

local function quoted(open, close)
  return open * C(("\\" * in_line + (in_line - close)) ^ 0) * close
end

--- Building and compiling this pattern is a good part of a short program's time, so it has only
--- what the text can need.
---@param is_wide boolean the text is not all ASCII
---@param has_paths boolean `label.part` is a word
---@return userdata
local function word_pattern(is_wide, has_paths)
  local function wide(pattern)
    return is_wide and pattern or P(false)
  end
  local blank = (S " \t\f\v" + wide(wide_space) + "#" * in_line ^ 0) ^ 0
  local gap = blank * ((line_end * blank) ^ 1 * Cc(true) + Cc(false))

  local dash = "-" + wide(wide_dash)
  local arrow = dash * dash ^ -1 * ">" + wide(P "→" + "⟶") + "::=" + ":"
  -- Names take any non-ASCII character but spaces, dashes, quotes, arrows and mathematical signs.
  local wide_letter = (R "\xC2\xF4" - wide_space - "\xE2") * R "\x80\xBF" ^ 1
  local letter = R("az", "AZ") + "_" + wide(wide_letter)
  local name_end = -(letter + R "09")
  local name = letter * (letter + R "09") ^ 0

  local literal = quoted("'", P "'") + quoted('"', P '"')
  if is_wide then
    literal = literal + quoted(single, single + "'") + quoted(double, double + '"')
  end
  local escape, named_class = "\\" * in_line, "[:" * P "^" ^ -1 * R "az" ^ 1 * ":]"
  local class = "[" * (escape + named_class + (in_line - "]")) ^ 0 * "]"
  -- After one bracket that is never closed no other is tried, which keeps a long line linear.
  local open_class = "[" * (escape + (in_line - "/")) ^ 0
  local regex = "/" * -S "/*" * C((escape + class + (in_line - S "/[")) ^ 0 * open_class ^ -1) * "/"
  local punctuation = P "**" + "++" + "=>" + "+=" * -P ">" + S "()|?*+;=,>~" + "<" * -S "-="

  local no_flags = Cc ""
  local word = Cc "arrow" * C(arrow) * no_flags
    + Cc "empty" * C((wide(P "ε" + "ϵ") + "%empty") * name_end) * no_flags
    + Cc "name" * C(name) * no_flags
    + Cc "literal" * literal * C(("i" * name_end) ^ -1)
    + Cc "regex" * regex * C(R("az", "AZ") ^ 0)
    + Cc "directive" * Cs("%" * (letter + "-" - arrow) ^ 1) * no_flags
    + Cc "number" * C(R "09" ^ 1) * no_flags
    + C(C(punctuation)) * no_flags
    + Cc "end" * C(-P(1)) * no_flags
  if has_paths then
    word = Cc "path" * C(name * ("." * (name + R "09" ^ 1)) ^ 1) * no_flags + word
  end
  return gap * Cp() * (word * Cp()) ^ -1
end

local built = { [false] = {}, [true] = {} }

local function next_word(is_wide, has_paths)
  built[is_wide][has_paths] = built[is_wide][has_paths] or word_pattern(is_wide, has_paths)
  return built[is_wide][has_paths]
end

local open_quote = S "'\"" + single + double

--- What follows a regex when a bare slash has cut it short, as in /https?:/\w+/.
local rest_of_regex = -S "|)*+?;'\"" * (1 - S " \t\r\n/") ^ 0 * "/"

local WIDE = { single = single, double = double, dash = wide_dash, space = wide_space }

local words = { WIDE_SPACE = wide_space }

---@param source slr.Source
---@return slr.Word[] words the last is of kind "end"
function words.split(source)
  local list, text, position, has_angles = {}, source.text, 1, false
  local is_wide, has_paths = text:find "[\x80-\xFF]" ~= nil, false
  local has_dots = text:find "[A-Za-z0-9_\x80-\xFF]%.[A-Za-z0-9_\x80-\xFF]" ~= nil
  repeat
    local starts_line, offset, kind, word_text, flags, after =
      match(next_word(is_wide, has_paths), text, position)
    if starts_line then has_paths = false end
    -- Only on the line of a directive is `label.part` a word.
    has_paths = has_paths or has_dots and kind == "directive"
    local at = { source = source, offset = offset }
    if not kind then
      local before = not starts_line and list[#list] or nil
      advice.no_word(at, match(open_quote, text, offset) ~= nil, before)
    elseif kind == "regex" and match(rest_of_regex, text, after) then
      advice.early_slash { source = source, offset = after - #flags - 1 }
    end
    list[#list + 1] = {
      kind = kind,
      text = word_text,
      flags = flags,
      at = at,
      after = after,
      starts_line = starts_line,
      touches = offset == position and offset > 1,
    }
    position, has_angles = after, has_angles or kind == "<" or kind == ">" or kind == ","
  until kind == "end"
  if has_angles then angles.pair(list) end
  if is_wide then undo_typography(list, text, WIDE) end
  return list
end

return words
