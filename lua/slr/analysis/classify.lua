--- Which methods suit a grammar. None of this builds canonical LR(1) tables.
local core = require "slr.core"
local fault = require "slr.fault"

--- True where the method's table has no conflict once precedence is applied.
---@class slr.Classification
---@field lr0 boolean
---@field slr boolean
---@field lalr boolean
---@field lr1 boolean and so IELR(1)
---@field operator boolean

local classify = {}

local WEAKEST_FIRST = { "lr0", "slr", "lalr", "ielr" }

---@generic T
---@param grammar slr.Grammar
---@param question fun(core: userdata, max_states: integer, progress?: function): T?
---@return T
local function ask(grammar, question)
  local options = grammar._model.options
  return question(grammar._model.core, options.max_states, options.progress)
    or fault.limit(nil, options, "max_states")
end

---@param grammar slr.Grammar
---@return table<slr.Method, boolean>
local function verdicts(grammar)
  grammar._verdicts = grammar._verdicts or ask(grammar, core.classify)
  return grammar._verdicts
end

---@param grammar slr.Grammar
---@return slr.Classification
function classify.classify(grammar)
  local fits = verdicts(grammar)
  local operator = require("slr.operator").fits(grammar)
  return { lr0 = fits.lr0, slr = fits.slr, lalr = fits.lalr, lr1 = fits.ielr, operator = operator }
end

--- The weakest LR method that has no conflict. It is never "lr1", since "ielr" does as well.
---@param grammar slr.Grammar
---@return slr.Method?
function classify.weakest(grammar)
  local fits = verdicts(grammar)
  for _, method in ipairs(WEAKEST_FIRST) do
    if fits[method] then return method end
  end
  return nil
end

--- The method that "auto" stands for.
---@param grammar slr.Grammar
---@return "slr"|"lalr"|"ielr"
function classify.cheapest(grammar)
  return ask(grammar, core.cheapest_method)
end

return classify
