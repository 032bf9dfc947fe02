--- What an action marked with `slr.context` gets as its first argument.
local features = require "slr.runtime.features"

---@class slr.runtime.Context
---@field data any the `data` option of this parse
---@field package _run slr.runtime.Run
local Context = {}
Context.__index = Context

--- The first and last byte of the symbols from `from` to `to` of the handle in hand. What matched
--- nothing stands just after the symbol before it, but within the whole.
local function span(run, from, to)
  local base, firsts, lasts = run.base, run.firsts, run.lasts
  local before = math.min(firsts[base + 1] - 1, run.last)
  if not from then return before + 1, run.last end
  local last = math.max(to > 0 and lasts[base + to] or 0, before)
  for at = base + from, base + to do
    if firsts[at] <= lasts[at] then return firsts[at], last end
  end
  return last + 1, last
end

---@param index? integer
---@return integer first
---@return integer last
function Context:span(index)
  local run = self._run
  local covered = run.covered
  if not covered then error("slr: a context works only while its action runs", 0) end
  if index == nil then return span(run) end
  local from = type(index) == "number" and index % 1 == 0 and covered[2 * index - 1]
  if from then return span(run, from, covered[2 * index]) end
  if features.tails then
    local kept = covered.has_tail and type(index) == "number" and run.tail[index - #covered / 2]
    if kept then return kept[1], kept[2] end
  end
  error("slr: the action has no argument " .. tostring(index), 0)
end

---@param index? integer
---@return string
function Context:text(index)
  return self._run.text:sub(self:span(index))
end

--- Ends the parse with an error at the whole match, or at one argument. It does not return.
---@param message string
---@param index? integer
function Context:fail(message, index)
  local first, last = self:span(index)
  if type(message) ~= "string" then error("slr: the message must be a string", 0) end
  self._run.problem = { cause = "action", message = message, first = first, last = last }
  error(self._run.problem)
end

local context = {}

--- Calls an action with the context.
---@param run slr.runtime.Run
---@param action function
---@param covered integer[] the first and the last symbol of the handle that each argument covers
---@param base integer the entry under the handle
---@param last integer its last byte
---@return any
function context.call(run, action, covered, base, last, ...)
  run.context = run.context or setmetatable({ data = run.data, _run = run }, Context)
  run.covered, run.base, run.last = covered, base, last
  local value = action(run.context, ...)
  run.covered = nil
  if run.problem then error(run.problem) end -- the action has caught its own failure
  return value
end

--- The end of a rule with many optional parts is a helper, which is reduced just before the rule.
--- This keeps the spans of its values until then.
---@param ctx slr.runtime.Context
---@param count integer
function context.keep_tail(ctx, count)
  local spans = {}
  for i = 1, count do
    spans[i] = { ctx:span(i) }
  end
  ctx._run.tail = spans
end

return context
