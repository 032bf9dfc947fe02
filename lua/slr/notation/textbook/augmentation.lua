--- Takes a first rule such as `S' -> S` or `S -> E $` for production 0.
local set = require("slr.notation.textbook.reading").set

--- What courses write for the end of the input, other than `$`.
local MARKERS = set "# ⊣ ⊥ ¶ eof EOF <eof> <EOF>"

--- Takes the marker off the end, and off the start as well in `# E #`. Some books double `$`.
---@param parts slr.Part[]
---@return boolean was_marked
local function unmark(parts, marker)
  if not parts[1] or parts[#parts].name ~= marker then return false end
  table.remove(parts)
  if marker == "$" and parts[1] and parts[#parts].name == "$" then table.remove(parts) end
  if parts[2] and parts[1].name == marker then table.remove(parts, 1) end
  return true
end

---@param read slr.Reading
local function note_marker(read, parts, uses)
  local last = parts[#parts]
  local count = last and parts[1].name == last.name and 2 or 1
  local is_marker = last and MARKERS[last.name] and uses[last.name] == count and #parts == count + 1
  if is_marker and read.rules[parts[count].name] and not read.declared[last.name] then
    local cure = "If it marks the end of the input, add --end-marker '%s' (the option end_marker)."
    read:note("end-marker", last.at, last.name .. " is read as a terminal.", cure:format(last.name))
  end
end

local augmentation = { MARKERS = MARKERS }

--- The step. The marker also goes from each rule of a start symbol that no rule uses.
---@param read slr.Reading
function augmentation.undo(read)
  local into, uses, own = read.into, {}, {}
  local first = into.rules[1]
  for _, rule in ipairs(into.rules) do
    own[#own + 1] = rule.name == first.name and rule or nil
    for _, part in ipairs(rule.parts) do
      uses[part.name] = (uses[part.name] or 0) + 1
    end
  end
  if not first or uses[first.name] then return end
  local is_marked = first.name:find "'>?$" ~= nil
  for _, rule in ipairs(own) do
    is_marked = unmark(rule.parts, "$") or unmark(rule.parts, read.options.end_marker) or is_marked
  end
  if #own > 1 then return end
  if not read.options.end_marker then note_marker(read, first.parts, uses) end
  local start = #first.parts == 1 and first.parts[1]
  if is_marked and start and read.rules[start.name] and not first.action then
    into.goal = table.remove(into.rules, 1).name
    into.starts[1] = into.starts[1] or start
  end
end

return augmentation
