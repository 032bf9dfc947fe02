--- A text in the colours of its syntax tree, for a terminal or as HTML.
local colours = require "slr.tools.colours"
local excerpt = require "slr.messages.excerpt"
local json = require "slr.format.json"

local paint = {}

-- stylua: ignore
local PALETTE = { -- a terminal's code; CSS on a light page and on a dark one; the token types
  { "35", "#8f2d9e", "#d79be0", "keyword modifier macro decorator" },
  { "32", "#1d7a35", "#8fd19e", "string regexp" },
  { "33", "#9a5b00", "#e8b765", "number enumMember" },
  { "34", "#1f55c4", "#8ab4f8", "function method event" },
  { "36", "#0b7285", "#6fd0dd", "namespace type class enum interface struct typeParameter" },
  { "31", "#b3392b", "#f2998e", "property" },
  { "90", "#666d75", "#9aa3ad", "comment" },
}

local CODES = { parameter = "3", operator = "1" }
for _, row in ipairs(PALETTE) do
  for colour in row[4]:gmatch "[^ ]+" do
    CODES[colour] = row[1]
  end
end

---@param tree slr.SyntaxTree
---@param spell fun(text: string, colour?: string): string
---@return string
local function spell_spans(tree, spell)
  local text, pieces = tree.source.text, {}
  local position = text:find "^\u{FEFF}" and 4 or 1
  for _, first, last, colour in colours.spans(tree) do
    pieces[#pieces + 1] = spell(text:sub(position, first - 1))
    pieces[#pieces + 1], position = spell(text:sub(first, last), colour), last + 1
  end
  pieces[#pieces + 1] = spell(text:sub(position))
  return table.concat(pieces)
end

--- A colour ends with each line, for a pager's sake. No byte of the text can command the terminal.
---@param tree slr.SyntaxTree
---@param has_colour boolean
---@return string
function paint.terminal(tree, has_colour)
  return spell_spans(tree, function(text, colour)
    if text:find "[^\t\n -~]" then
      text = text:gsub("\r\n?", "\n"):gsub("[^\t\n]+", excerpt.printable)
    end
    local code = has_colour and CODES[colour]
    return code and text:gsub("[^\n]+", "\27[" .. code .. "m%0\27[0m") or text
  end)
end

local ENTITIES = { ["&"] = "&amp;", ["<"] = "&lt;", [">"] = "&gt;", ["\0"] = "\u{FFFD}" }

---@param text string
---@return string
local function escape(text)
  return (json.valid_text(text):gsub("[&<>%z]", ENTITIES))
end

--- Each token type is a class. A browser drops the line break that follows `<pre>`.
---@param tree slr.SyntaxTree
---@return string
function paint.html(tree)
  local code = spell_spans(tree, function(text, colour)
    return colour and ('<span class="%s">'):format(colour) .. escape(text) .. "</span>"
      or escape(text)
  end)
  return '<pre class="slr">\n' .. code .. "</pre>\n"
end

--- A whole page around what `paint.html` gave.
---@param title string
---@param body string
---@return string
function paint.page(title, body)
  local light, dark = { ".slr .parameter { font-style: italic }" }, {}
  for _, row in ipairs(PALETTE) do
    local selector = row[4]:gsub(" ", ", "):gsub("[A-Za-z]+", ".slr .%0")
    light[#light + 1] = ("%s { color: %s }"):format(selector, row[2])
    dark[#dark + 1] = ("  %s { color: %s }"):format(selector, row[3])
  end
  return table.concat({
    '<!DOCTYPE html>\n<meta charset="utf-8">\n<meta name="color-scheme" content="light dark">',
    "<title>" .. escape(title) .. "</title>\n<style>",
    table.concat(light, "\n"),
    "@media (prefers-color-scheme: dark) {",
    table.concat(dark, "\n"),
    "}\n</style>",
    body,
  }, "\n")
end

return paint
