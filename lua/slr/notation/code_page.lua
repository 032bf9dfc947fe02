--- A grammar file that is not UTF-8 is read as Windows-1252, though no byte says that it is. Words
--- survive a wrong guess, but a textbook's `ε` in the Greek code page would become `å`.
local fault = require "slr.base.fault"

local code_page = {}

local GUESS = "the file is not UTF-8, and was read as Windows-1252"
local SIGNS = { ["×"] = true, ["÷"] = true, ["¬"] = true, ["±"] = true, ["·"] = true }

---@param definition slr.Definition
local function refuse_doubtful_symbols(definition)
  for _, rule in ipairs(definition.rules) do
    for _, part in ipairs(rule.parts) do
      local name = part.name --[[@as string]]
      if name:find "[\x80-\xFF]" and not name:find "[A-Za-z]" and not SIGNS[name] then
        local template = "%s may stand for another character, such as ε: %s; save it as UTF-8"
        fault.raise(part.at, template, name, GUESS)
      end
    end
  end
end

--- Builds the grammar, and names the guess where it may have done harm.
---@param build fun(text: string, settings: slr.Options): slr.Grammar
---@param text string
---@param settings slr.Options
---@return slr.Grammar
function code_page.grammar(build, text, settings)
  local built, result = pcall(build, text, settings)
  if not built then
    local shows_guess = type(result) == "string" and result:find "[\x80-\xFF]"
    error(shows_guess and ("%s\n  %s; save it as UTF-8"):format(result, GUESS) or result, 0)
  end
  local definition = result._model.definition
  if definition.notation.is_from_course then refuse_doubtful_symbols(definition) end
  return result
end

return code_page
