--- Words where a GLR parser forks, for `slr check`.
local ambiguity = require "slr.messages.ambiguity"
local excerpt = require "slr.messages.excerpt"
local explanation = require "slr.format.explanation"
local faults = require "slr.messages.faults"
local spell = require "slr.messages.spell"

local forks = {}

local MOST_TOKENS = 8
local KEYWORD_CURE = "a keyword of an unfinished construct may be read as %s; "
  .. "to refuse that, list each as in %%reserved %s"

---@param findings slr.Explanation[]
---@return integer
local function count_ambiguous(findings)
  local count = 0
  for _, finding in ipairs(findings) do
    count = count + (finding.cause == "ambiguous" and not finding._is_settled and 1 or 0)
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
  local counts, proved = {}, count_ambiguous(found.findings) + #found.ambiguities
  if found.automaton.conflicts[1] then
    local origins = spell.count(#found.findings + found.omitted, "origin")
    counts[1] = ("%s from %s"):format(spell.count(#found.automaton.conflicts, "fork"), origins)
  end
  if found.token_forks[1] then
    counts[#counts + 1] = spell.count(#found.token_forks, "fork") .. " between tokens"
  end
  if not counts[1] and proved == 0 then return "no forks" end
  counts[#counts + 1] = (proved > 0 and tostring(proved) or "none") .. " proved ambiguous"
  return table.concat(counts, ", ")
end

--- One block for each token that can take the text of others.
---@param token_forks slr.TokenFork[]
---@param blocks string[]
local function add_token_forks(token_forks, blocks)
  local groups, by_token = {}, {}
  for _, fork in ipairs(token_forks) do
    if not by_token[fork.token] then
      by_token[fork.token] = { first = fork }
      groups[#groups + 1] = by_token[fork.token]
    end
    table.insert(by_token[fork.token], fork.other.name)
    local is_keyword = fork.other.whole_word
      and #fork.text > 1
      and fork.text == fork.other.pattern.literal
    by_token[fork.token].keyword = by_token[fork.token].keyword or is_keyword and fork.other.name
  end
  for _, names in ipairs(groups) do
    local fork = names.first
    if #names > MOST_TOKENS then
      names[MOST_TOKENS] = spell.count(#names - MOST_TOKENS + 1, "other token")
    end
    local others = spell.list(table.move(names, 1, math.min(#names, MOST_TOKENS), 1, {}), "or")
    local place = fork.token.at and faults.place(fork.token.at) or "slr"
    local template = "%s: fork between tokens: %s can begin where %s does, as in %s"
    local line = template:format(place, fork.token.name, others, excerpt.quote(fork.text))
    local cure = names.keyword
      and excerpt.printable(KEYWORD_CURE:format(fork.token.name, names.keyword))
    blocks[#blocks + 1] = excerpt.printable(line) .. (cure and "\n  " .. cure or "")
  end
end

---@param found { text: string }
---@return string
function forks.headline(found)
  return ("fork between tokens: %s can be read in two ways"):format(excerpt.quote(found.text))
end

--- What becomes of an input that has two trees.
---@param model slr.Model
---@return string
local function outcome(model)
  local policy = model.options.ambiguity or model.definition.ambiguity
  if type(policy) == "function" then return "the option ambiguity chooses between two trees" end
  if policy == "first" then return "of two trees, the parser takes the first" end
  if model.definition.dynamic then
    return "an input with two trees is an error, unless a mark decides"
  end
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
---@return string[] ambiguities
---@return string[] others
function forks.blocks(found)
  local ambiguities, others = {}, {}
  for _, finding in ipairs(found.findings) do
    if finding.cause == "ambiguous" and not finding._is_settled then
      local advice = finding._readings and ambiguity.details(finding._readings, true) or ""
      ambiguities[#ambiguities + 1] = tostring(finding) .. advice
    else
      others[#others + 1] = explanation.brief(finding)
    end
  end
  for _, each in ipairs(found.ambiguities) do
    local message = forks.headline(each) .. ambiguity.details(each.err.readings, true)
    ambiguities[#ambiguities + 1] = faults.located(each.rule.at, message)
  end
  add_token_forks(found.token_forks, others)
  if found.omitted > 0 then
    local count = spell.count(found.omitted, "more origin")
    others[#others + 1] = ("--format json also examines the forks of %s"):format(count)
  end
  if #ambiguities > 0 then others[#others + 1] = outcome(found.automaton.grammar._model) end
  return ambiguities, others
end

return forks
