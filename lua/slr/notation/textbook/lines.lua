--- The lines of a pasted grammar, with the typography of slides and word processors undone.

---@class slr.Line
---@field text string plain, trimmed and never empty
---@field source slr.Source
---@field place fun(offset: integer): slr.Place where a byte of `text` stands in the source

local lines = {}

-- The private-use characters are what the Symbol and Wingdings fonts leave on the clipboard.
local PLAIN = {}
for plain, forms in pairs {
  [""] = "\u{FEFF}\u{200B}\u{200C}\u{200D}\u{200E}\u{200F}\u{2060}\u{AD}\u{FE0F}",
  ["  "] = "\t",
  [" "] = "\f\v\u{A0}\u{2002}\u{2003}\u{2004}\u{2005}\u{2006}\u{2007}\u{2008}\u{2009}\u{200A}"
    .. "\u{202F}\u{205F}\u{3000}",
  ["-"] = "‐‑‒–—−",
  ["->"] = "→⟶⇒⟹➔➙➜➝➞⭢⇾⇨↦⟼￫🡒\u{F0AE}\u{F0E0}\u{1F86A}",
  ["*"] = "∗⁎",
  ["|"] = "∣│¦ǀ",
  ["'"] = "′’‘ʹʼ´",
  ["''"] = "″",
  ['"'] = "“”",
  ["..."] = "…",
  ["::="] = "⩴",
  ["<"] = "⟨〈",
  [">"] = "⟩〉",
  ["ε"] = "ϵɛ𝜀𝜖𝛆𝛜𝜺𝝐\u{F065}",
  ["λ"] = "𝜆𝛌𝝀\u{F06C}",
  ff = "ﬀ",
  fi = "ﬁ",
  fl = "ﬂ",
  h = "ℎ",
} do
  for form in forms:gmatch(utf8.charpattern) do
    PLAIN[form] = plain
  end
end

local LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"

--- The alphabets of an equation editor, and the full-width forms of an East Asian keyboard.
local function styled_ascii(_, character)
  local code = utf8.len(character) == 1 and utf8.codepoint(character) or 0
  if code >= 0x1D400 and code <= 0x1D6A3 then
    return string.char(LETTERS:byte((code - 0x1D400) % #LETTERS + 1))
  end
  if code >= 0x1D7CE and code <= 0x1D7FF then return tostring((code - 0x1D7CE) % 10) end
  if code >= 0xFF01 and code <= 0xFF5E then return string.char(code - 0xFEE0) end
end
setmetatable(PLAIN, { __index = styled_ascii })

local UNUSUAL = "[\t\f\v\xC2-\xF4][\x80-\xBF]*"

--- The text with each typographic character in its plain form.
---@param text string
---@return string
function lines.plain(text)
  return (text:gsub(UNUSUAL, PLAIN))
end

--- The offset in `original` of the byte at `offset` in its plain form.
local function original_offset(original, offset)
  local shift = 0
  for position, character in original:gmatch("()(" .. UNUSUAL .. ")") do
    local plain = PLAIN[character] or character
    if offset + shift < position + #plain then return math.min(position, offset + shift) end
    shift = shift + #character - #plain
  end
  return offset + shift
end

--- A place works out its offset only if a message asks, which keeps long lines linear.
local Place = {}

function Place:__index(key)
  if key == "offset" then return self.start + original_offset(self.original, self.plain) - 1 end
end

--- `#` and `//` may be terminals, so a comment fills its line or stands two spaces off.
--- A Markdown fence counts as one, and so does yacc's `/* empty */`.
local function without_comment(text)
  text = text:gsub("/%* *[Ee]mpty *%*/", function(comment)
    return "ε" .. (" "):rep(#comment - #"ε")
  end)
  if text:find "^#" or text:find "^//" or text:find "^```" then return "" end
  local comment = text:find "  # +%S" or text:find "  // +%S"
  return text:sub(1, comment or #text):match "^.*[^ ]" or ""
end

--- The lines that are neither blank nor comments. A line `0` after the rules ends its source.
---@param sources slr.Source[]
---@return slr.Line[]
function lines.split(sources)
  local list = {}
  for _, source in ipairs(sources) do
    for start, original in source.text:gmatch "()([^\r\n]+)" do
      local indent, text = lines.plain(original):match "^( *)(.*)"
      text = without_comment(text)
      if text == "0" and #list > 0 and not list[#list].text:find "|$" then break end
      local function place(offset)
        local at = { source = source, start = start, original = original, plain = #indent + offset }
        return setmetatable(at, Place)
      end
      if text ~= "" then list[#list + 1] = { text = text, source = source, place = place } end
    end
  end
  return list
end

return lines
