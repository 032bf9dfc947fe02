--- Words where a GLR parser forks, for `slr check`.
local explanation = require "slr.format.explanation"
local spell = require "slr.messages.spell"

local forks = {}

---@param findings slr.Explanation[]
---@return integer
local function count_ambiguous(findings)
  local count = 0
  for _, finding in ipairs(findings) do
    count = count + (finding.cause == "ambiguous" and 1 or 0)
  end
  return count
end

--- "4 forks from 2 origins, 1 proved ambiguous"
---@param found slr.Checkup
---@return string
function forks.tally(found)
  if found.unlisted then
    return spell.count(found.unlisted, "fork") .. " (raise --max-conflicts to examine them)"
  end
  if #found.automaton.conflicts == 0 then return "no forks" end
  local proved = count_ambiguous(found.findings)
  return ("%s from %s, %s proved ambiguous"):format(
    spell.count(#found.automaton.conflicts, "fork"),
    spell.count(#found.findings + found.omitted, "origin"),
    proved > 0 and tostring(proved) or "none"
  )
end

--- What becomes of an input that has two trees.
---@param model slr.Model
---@return string
local function outcome(model)
  local policy = model.options.ambiguity or model.definition.ambiguity
  if type(policy) == "function" then return "the option ambiguity chooses between two trees" end
  if policy == "first" then return "of two trees, the parser takes the first" end
  local is_ranked = false
  for _, rule in ipairs(model.definition.rules) do
    is_ranked = is_ranked or rule.dprec ~= nil
  end
  return ("an input with two trees is an error%s; %s takes the first tree instead"):format(
    is_ranked and " unless %dprec chooses" or "",
    model.definition.notation.has_directives and "%glr first"
      or 'ambiguity = "first" (--ambiguity first)'
  )
end

--- Only the ambiguities may need the author, so the other forks are told briefly.
---@param found slr.Checkup
---@return slr.Explanation[] ambiguities
---@return string[] others
function forks.blocks(found)
  local ambiguities, others = {}, {}
  for _, finding in ipairs(found.findings) do
    if finding.cause == "ambiguous" then
      ambiguities[#ambiguities + 1] = finding
    else
      others[#others + 1] = explanation.brief(finding)
    end
  end
  if found.omitted > 0 then
    local count = spell.count(found.omitted, "more origin")
    others[#others + 1] = ("--format json also examines the forks of %s"):format(count)
  end
  if #ambiguities > 0 then others[#others + 1] = outcome(found.automaton.grammar._model) end
  return ambiguities, others
end

return forks
