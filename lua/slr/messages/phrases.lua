--- Says what is expected by the names of rules, for the grammar of a standard.

--- It is true wherever all of `needs` are expected and none of `unless` is.
---@class slr.Phrase
---@field text string such as "a host"
---@field needs string[] tokens
---@field unless string[] tokens

---@class slr.Phrases
---@field has_words? boolean the tokens are words; or else they are characters and runs of those
---@field [integer] slr.Phrase

--- The phrases that are true and add something to those before, and the tokens that they leave.
---@param phrases slr.Phrases
---@param expected string[]
---@return string[] texts
---@return string[] rest
return function(phrases, expected)
  local is_open, texts, rest = {}, {}, {} -- false once a phrase has covered it
  for _, name in ipairs(expected) do
    is_open[name] = true
  end
  for _, phrase in ipairs(phrases) do
    local is_true, is_new = true, false
    for _, name in ipairs(phrase.needs) do
      is_true, is_new = is_true and is_open[name] ~= nil, is_new or is_open[name]
    end
    for _, name in ipairs(phrase.unless) do
      is_true = is_true and is_open[name] == nil
    end
    if is_true and is_new then
      texts[#texts + 1] = phrase.text
      for _, name in ipairs(phrase.needs) do
        is_open[name] = false
      end
    end
  end
  for _, name in ipairs(expected) do
    rest[#rest + 1] = is_open[name] and name or nil
  end
  return texts, rest
end
