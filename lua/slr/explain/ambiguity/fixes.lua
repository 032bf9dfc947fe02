--- Words a change that picks a reading.
local edits = require "slr.explain.edits"
local faults = require "slr.messages.faults"
local options = require "slr.base.options"
local revised_parser = require "slr.explain.revised"
local revisions = require "slr.explain.revisions"
local spell = require "slr.messages.spell"
local unparse = require "slr.notation.unparse"

local LONGEST_PARTS = 44

---@param parts slr.Part[]
---@return string
local function abridged(parts)
  local count = #parts
  while count > 1 and #unparse.parts(table.move(parts, 1, count, 1, {})) > LONGEST_PARTS do
    count = math.min(count - 1, LONGEST_PARTS)
  end
  return unparse.parts(table.move(parts, 1, count, 1, {})) .. (count < #parts and " …" or "")
end

---@param rule slr.Rule
---@return string
local function spelled(rule)
  local label = rule.label and " => " .. rule.label or ""
  return ("%s -> %s%s"):format(rule.name, abridged(rule.parts), label)
end

---@param revision slr.Revision
---@param at slr.Place
---@return string
local function describe_mark(revision, at)
  local site, mark = revision.site, "%" .. revision.kind
  ---@cast site -?
  local rule, place = site.rule, faults.place(at)
  if site.item then
    local inner = options.merge(site.item.part, { field = false })
    local item, whole =
      unparse.part(inner), unparse.part(options.merge(site.item, { field = false, part = inner }))
    local marked = ("(%s %s)%s"):format(item, mark, whole:sub(#item + 1))
    return ("write %s for %s in %s  (%s)"):format(marked, whole, rule.name, place)
  elseif site.group then
    local parts = abridged(site.group.alternatives[site.choice])
    return ("add %s after %s, within its group in %s  (%s)"):format(mark, parts, rule.name, place)
  end
  return ("add %s to %s  (%s)"):format(mark, spelled(rule), place)
end

--- The change as advice. Its parser has been built.
---@param parser slr.Parser
---@param revision slr.Revision
---@param insertions slr.Insertion[]
---@return slr.ReadingFix
return function(parser, revision, insertions)
  local model, phrases, site = parser.grammar._model, {}, revision.site
  if site then
    local at = site.item and site.item.part.at or site.group and site.group.at or site.rule.at
    phrases[1] = describe_mark(revision, at)
  end
  if revision.touch then
    local parts, names = revision.touch.parts, {}
    for i, part in ipairs(parts) do
      names[i] = abridged { part }
    end
    local where = spell.list(names, "and before")
    local template = "forbid blanks with a ~ before %s in %s  (%s)"
    table.insert(
      phrases,
      1,
      template:format(where, spelled(revision.touch.rule), faults.place(parts[1].at))
    )
  end
  local line = revisions.directive(revision)
  phrases[#phrases + 1] = line and "add the line " .. line
  if revision.kind == "tight" then phrases[1] = phrases[1] .. ", so that its parts must touch" end
  if revision.proposal then
    local revised = revision.origin and revised_parser(parser, insertions)
    local origin = revised and revision.origin or { shape = "operators", cases = {} }
    local rebuilt = revised and revised.grammar._model or nil
    local message = edits.precedence(model, rebuilt, origin, revision.proposal).message
    phrases[#phrases + 1] = message:match "\n(.*)" -- past the line that states the purpose
  end
  local message = table.concat(phrases, "\nand ")
  return { kind = revision.kind, message = message, insertions = insertions }
end
