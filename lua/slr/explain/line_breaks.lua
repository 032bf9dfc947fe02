--- Finds a line break that is skipped where an author may think that it cannot come.
local compat = require "slr.base.compat"
local revised_parser = require "slr.explain.revised"
local revisions = require "slr.explain.revisions"
local sentences = require "slr.explain.sentences"

---@class slr.BreakNote
---@field rule slr.Rule
---@field text string an input in which a break is skipped
---@field token slr.Symbol what ends lines elsewhere, or the free text that the break cuts in two
---@field is_in_text? boolean the latter
---@field cure? string a line after which that input is read otherwise, or refused

local MOST_TRIES = 300

--- The names of a text's tokens, or nil if it has no tree; and the set of their texts.
---@param parser? slr.Parser
---@param text string
---@return string?
---@return table<string, string>? # each with its token's name
local function token_names(parser, text)
  if not parser then return nil end
  local is_done, tree = pcall(parser.tree, parser, text, sentences.OPTIONS)
  if not (is_done and tree) then return nil end
  local names, texts, pending = {}, {}, { tree }
  while pending[1] do
    local node = table.remove(pending)
    if node.text then
      names[#names + 1], texts[node.text] = node.tag, node.tag
    end
    table.move(node, 1, #node, #pending + 1, pending)
  end
  return table.concat(names, "\n") .. "\n", texts
end

--- Whether a token of the text holds a line break and more.
---@param texts table<string, string>
local function holds_break(texts)
  for text in compat.pairs(texts) do
    if text:find "\n" and text:find "%S" then return true end
  end
  return false
end

--- The line, if with it the grammar reads the broken text otherwise, and the sound ones as before.
---@param parser slr.Parser
---@param line string
---@param broken string
---@param sound string[]
---@return string?
local function tried(parser, line, broken, sound)
  local insertions = revisions.insertions(parser.grammar._model, { kind = "line", line = line })
  local revised = revised_parser(parser, insertions or {})
  for _, text in ipairs(sound) do
    if token_names(revised, text) ~= token_names(parser, text) then return nil end
  end
  return token_names(revised, broken) ~= token_names(parser, broken) and line or nil
end

---@param probes slr.Probe[]
---@return slr.Symbol?
local function line_end(probes)
  for _, probe in ipairs(probes) do
    for _, token in ipairs(probe.meant) do
      if probe.text:sub(token.first, token.last):find "^\r?\n$" then return token.symbol end
    end
  end
end

--- A break after an operator or a bracket is often meant, so one between words is tried first.
---@param parser slr.Parser
---@param probes slr.Probe[]
---@return slr.BreakNote?
local function skipped_between_tokens(parser, probes)
  local ending, tries = line_end(probes), 0
  for _, before in ipairs(ending and { "[0-9A-Za-z_] [0-9A-Za-z_]", "%S %S" } or {}) do
    for _, probe in ipairs(probes) do
      local text = probe.text
      for i, token in ipairs(probe.meant) do
        local is_own = token.is_own or probe.meant[i + 1] and probe.meant[i + 1].is_own
        if is_own and text:find("^" .. before, token.last) and tries < MOST_TRIES then
          local broken = text:sub(1, token.last) .. "\n" .. text:sub(token.last + 2)
          tries = tries + 1
          local names, texts = token_names(parser, broken)
          if texts and names == token_names(parser, text) and not holds_break(texts) then
            local cure = tried(parser, [[%whitespace /[^\S\n]/]], broken, { text })
            return {
              rule = probe.sentence.production.rule,
              text = broken,
              token = ending,
              cure = cure,
            }
          end
        end
      end
    end
  end
end

--- Free text that takes blanks but no line break, and may come twice in a row.
---@param parser slr.Parser
---@param probe slr.Probe
---@param spaced slr.Probe[]
---@return slr.BreakNote?
local function skipped_within_text(parser, probe, token, spaced)
  local text, rule = probe.text, probe.sentence.production.rule
  ---@cast rule -?
  local word = text:sub(token.first, token.last)
  local head, tail = text:sub(1, token.last), text:sub(token.last + 1)
  local joined, broken = head .. " " .. word .. tail, head .. "\n" .. word .. tail
  local _, texts = token_names(parser, joined)
  if not texts or texts[word .. " " .. word] ~= token.symbol.name then return nil end
  local name = token.symbol.name .. "\n"
  if not (token_names(parser, broken) or ""):find(name .. name, 1, true) then return nil end
  local sound = { joined }
  for _, other in ipairs(spaced) do
    local own = other.sentence.production.rule --[[@as slr.Rule]]
    sound[#sound + 1] = own.name == rule.name and own ~= rule and other.text or nil
  end
  local cure = tried(parser, "%tight " .. rule.name, broken, sound)
  return { rule = rule, text = broken, token = token.symbol, is_in_text = true, cure = cure }
end

---@param parser slr.Parser
---@param spaced slr.Probe[] those with blanks that are read as they are meant
---@param close slr.Probe[] the same without blanks
---@return slr.BreakNote[]
return function(parser, spaced, close)
  local notes, seen = { skipped_between_tokens(parser, spaced) }, {}
  for _, probe in ipairs(table.move(spaced, 1, #spaced, #close + 1, close)) do
    for _, token in ipairs(probe.meant) do
      local symbol = token.symbol
      if token.is_own and not symbol.pattern.literal and not seen[symbol] then
        local note = skipped_within_text(parser, probe, token, spaced)
        notes[#notes + 1], seen[symbol] = note, note ~= nil
      end
    end
  end
  return notes
end
