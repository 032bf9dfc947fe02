--- Takes off what a page puts around its rules: the braces of a set, numbers in the right margin,
--- and the punctuation of a list. Each of these could be a terminal, so it goes only if the whole
--- grammar has the habit.
local margins = {}

local function cut(line, position)
  line.text = line.text:sub(1, position - 1):match "^.*[^ ]" or ""
end

--- Cuts every line where the pattern matches, provided that it matches in all of them.
---@param list slr.Line[]
---@param pattern string
local function cut_all(list, pattern)
  for _, line in ipairs(list) do
    if not line.text:find(pattern) then return end
  end
  for _, line in ipairs(list) do
    cut(line, line.text:find(pattern))
  end
end

--- `P = { S -> aA, A -> b }`. Spaces take the opening's place, so that columns stay true.
---@param list slr.Line[]
function margins.unbrace(list)
  local first, last = list[1], list[#list]
  local opening = first and (first.text:match "^%u *[=:] *{" or first.text:match "^{")
  if not opening or not last.text:find "}$" then return end
  local second = list[2] and list[2].text or ""
  if not (first.text .. second):find "%->" then return end
  first.text = (" "):rep(#opening) .. first.text:sub(#opening + 1)
  cut(last, #last.text)
  if not last.text:find "[^ ]" then table.remove(list) end
  if list[1] and not first.text:find "[^ ]" then table.remove(list, 1) end
end

--- In `S -> a ; | b ;` the mark belongs to the language.
local function ends_an_alternative(list, mark)
  for i, line in ipairs(list) do
    local goes_on = list[i + 1] and list[i + 1].text:find "^|"
    if line.text:find(mark .. " *|") or goes_on and line.text:find(mark .. "$") then return true end
  end
  return false
end

--- `E -> T  (2)`, and a `;`, `.` or `,` after every rule.
---@param list slr.Line[] from the first rule on
---@param heads table<slr.Line, slr.Head[]>
function margins.trim(list, heads)
  local ends, first, is_varied = {}, list[1] and heads[list[1]][1], false
  if not first then return end
  for i, line in ipairs(list) do
    local head = heads[line][1]
    is_varied = is_varied or heads[line][2] ~= nil or head and head.name ~= first.name
    if not list[i + 1] or heads[list[i + 1]][1] then ends[#ends + 1] = line end
  end
  if #list > 1 then cut_all(list, " %(%d+%)$") end
  if first.arrow == ":" then -- as in yacc, where any rule may be closed
    for _, line in ipairs(ends) do
      cut_all({ line }, ";$")
    end
    return
  end
  if not is_varied then return end -- the rules of one name may well end alike
  for _, mark in ipairs { ";", "%." } do
    if not ends_an_alternative(list, mark) then cut_all(ends, mark .. "$") end
  end
  local last = table.remove(ends)
  if ends[1] and not ends_an_alternative(list, ",") then
    local before = ends[1].text
    cut_all(ends, ",$")
    if ends[1].text ~= before then cut_all({ last }, "[,.]$") end
  end
end

return margins
