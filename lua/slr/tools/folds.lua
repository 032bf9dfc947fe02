--- The stretches of lines that an editor may fold, from the shape of a syntax tree alone.
local literals = require "slr.tools.literals"
local paths = require "slr.tools.paths"

---@class slr.Fold
---@field first integer the line that stays in view, from 1
---@field last integer
---@field is_comment? boolean

--- For each node, the first and last line of its text, and its last leaf. Line breaks that are
--- tokens do not count, or a statement would reach to the next one.
---@param study slr.Study
---@return integer[] tops
---@return integer[] bottoms
---@return integer[] closers
local function line_spans(study)
  local columns, text = study.columns, study.text:gsub("\r\n", " \n"):gsub("\r", "\n")
  local tops, bottoms, closers = {}, {}, {}
  local line, line_end = 1, text:find("\n", 1, true)
  local function line_of(byte)
    while line_end and line_end < byte do
      line, line_end = line + 1, text:find("\n", line_end + 1, true)
    end
    return line
  end
  for node = 1, columns.count do
    local first, last = columns.firsts[node], columns.lasts[node]
    if columns.ends[node] == node and text:sub(first, last):find "[^ \t\n]" then
      tops[node], closers[node] = line_of(first), node
      bottoms[node] = line_of(last)
    end
  end
  for node = columns.count, 2, -1 do
    local parent = columns.parents[node]
    tops[parent] = tops[node] or tops[parent]
    bottoms[parent], closers[parent] =
      bottoms[parent] or bottoms[node], closers[parent] or closers[node]
  end
  return tops, bottoms, closers
end

--- A fold is a node with a token of its own, so not a mere list; or a run of comments. Of those
--- that begin on one line it is the longest. A closing word or bracket stays in view.
---@param tree slr.SyntaxTree
---@return slr.Fold[]
return function(tree)
  local study = paths.study(tree)
  local kinds, parents, tags = study.columns.kinds, study.columns.parents, study.columns.tags
  local tops, bottoms, closers = line_spans(study)
  local has_token, begins_line, by_line, folds, comments = {}, {}, {}, {}, nil
  local function add(fold)
    local known = by_line[fold.first]
    if fold.last > (known and known.last or fold.first) then by_line[fold.first] = fold end
  end
  local last_line = 0
  for node = 1, study.columns.count do
    if closers[node] == node then
      begins_line[node], last_line = tops[node] > last_line, bottoms[node]
      local is_comment = kinds[node] == "skipped" and begins_line[node]
      if is_comment and comments and comments.last == tops[node] - 1 then
        comments.last = last_line
        add(comments)
      else
        local fold = { first = tops[node], last = last_line, is_comment = kinds[node] == "skipped" }
        comments = is_comment and fold or nil
        add(fold)
      end
    end
    if kinds[node] == "token" then has_token[parents[node]] = true end
  end
  for node = 1, study.columns.count do
    local closer = has_token[node] and closers[node]
    local is_closed = closer and begins_line[closer] and literals.of(study.model)[tags[closer]]
    if closer and (node > 1 or is_closed) then
      add { first = tops[node], last = bottoms[node] - (is_closed and 1 or 0) }
    end
  end
  for line = 1, last_line do
    folds[#folds + 1] = by_line[line]
  end
  return folds
end
