--- Writes the tables behind \p{..} and the flag i, from the Unicode Character Database.
--- usage: lua write-unicode.lua FOLDER_OF_THE_DATABASE FILE_WITH_ITS_NOTICE OUTPUT
local folder, notice_path, output = arg[1], arg[2], arg[3]

local function read(path)
  local file = assert(io.open(path, "rb"))
  local text = file:read "*a"
  file:close()
  return text
end

--- Iterates over a file's records, each a list of fields.
local function records(name)
  return coroutine.wrap(function()
    for line in read(folder .. "/" .. name):gmatch "[^\n]+" do
      local fields = {}
      for field in line:match("^[^#]*"):gmatch "[^;]+" do
        fields[#fields + 1] = field:match "^%s*(.-)%s*$"
      end
      if fields[2] then coroutine.yield(fields) end
    end
  end)
end

local function loose(name)
  return (name:lower():gsub("[ _-]", ""))
end

local function add(family, name, first, last)
  family[name] = family[name] or {}
  table.insert(family[name], { first, last })
end

--- Adds the ranges of a file to a family, under each name that `names_of` gives for their value.
local function gather(family, file, names_of)
  for fields in records(file) do
    local first, last = fields[1]:match "^(%x+)%.*(%x*)$"
    for _, name in ipairs(fields[3] and {} or names_of(loose(fields[2]))) do
      add(family, name, tonumber(first, 16), tonumber(last, 16) or tonumber(first, 16))
    end
  end
  return family
end

local function itself(name)
  return { name }
end

local families = { binary = { any = { { 0, 0x10FFFF } }, ascii = { { 0, 0x7F } } } }
families.gc = gather({}, "extracted/DerivedGeneralCategory.txt", function(name)
  return { name, name:sub(1, 1), name:find "^l[ult]$" and "lc" or nil }
end)
families.sc = gather({}, "Scripts.txt", itself)
families.gcb = gather({}, "auxiliary/GraphemeBreakProperty.txt", itself)
families.blk = gather({}, "Blocks.txt", itself)
for _, file in ipairs { "DerivedCoreProperties.txt", "PropList.txt", "emoji/emoji-data.txt" } do
  gather(families.binary, file, itself)
end

--- Points the names that have no ranges at the one that has.
local function add_aliases(family, fields, from)
  for i = from, #fields do
    for j = from, type(family[loose(fields[i])]) == "table" and #fields or 0 do
      family[loose(fields[j])] = family[loose(fields[j])] or loose(fields[i])
    end
  end
end
for fields in records "PropertyValueAliases.txt" do
  add_aliases(families[loose(fields[1])] or {}, fields, 2)
end
for fields in records "PropertyAliases.txt" do
  add_aliases(families.binary, fields, 1)
end
families.gc["l&"] = "lc"

--- The scripts whose extensions differ from them. A character that the file lists belongs to just
--- the scripts that it names.
local function script_extensions()
  local is_listed, result = {}, {}
  for fields in records "ScriptExtensions.txt" do
    local first, last = fields[1]:match "^(%x+)%.*(%x*)$"
    for code = tonumber(first, 16), tonumber(last, 16) or tonumber(first, 16) do
      is_listed[code] = true
      for name in fields[2]:gmatch "%S+" do
        local script = families.sc[loose(name)]
        add(result, type(script) == "string" and script or loose(name), code, code)
      end
    end
  end
  result.common, result.inherited = {}, {}
  for script in pairs(result) do
    for _, range in ipairs(families.sc[script]) do
      for code = range[1], range[2] do
        if not is_listed[code] then add(result, script, code, code) end
      end
    end
  end
  return result
end
families.scx = script_extensions()

local function base36(number)
  local digit = number % 36 + 1
  local last = ("0123456789abcdefghijklmnopqrstuvwxyz"):sub(digit, digit)
  return (number >= 36 and base36(math.floor(number / 36)) or "") .. last
end

local function quoted(words)
  local text = table.concat(words, " ") .. " "
  if #text < 40 then return ('"%s"'):format(text) end
  local lines = {}
  while #text > 0 do
    local line = text:sub(1, 100):match "^.* "
    lines[#lines + 1], text = line:sub(1, -2), text:sub(#line + 1)
  end
  return "[[\n" .. table.concat(lines, "\n") .. "\n]]"
end

local function encoded(ranges)
  table.sort(ranges, function(a, b)
    return a[1] < b[1]
  end)
  local words, previous, i = {}, 0, 1
  while ranges[i] do
    local first, last = ranges[i][1], ranges[i][2]
    while ranges[i] and ranges[i][1] <= last + 1 do
      last, i = math.max(last, ranges[i][2]), i + 1
    end
    words[#words + 1] = base36(first - previous)
      .. (last > first and "+" .. base36(last - first) or "")
    previous = last
  end
  return quoted(words)
end

local function sorted_keys(map)
  local keys = {}
  for key in pairs(map) do
    keys[#keys + 1] = key
  end
  table.sort(keys)
  return keys
end

local orbits, cases = {}, {}
for fields in records "CaseFolding.txt" do
  if fields[2] == "C" or fields[2] == "S" then
    local folded = tonumber(fields[3], 16)
    orbits[folded] = (orbits[folded] or base36(folded)) .. "=" .. base36(tonumber(fields[1], 16))
  end
end
for i, folded in ipairs(sorted_keys(orbits)) do
  cases[i] = orbits[folded]
end

local scripts = read(folder .. "/Scripts.txt")
local version = scripts:match "Scripts%-([%d.]+)%.txt"
local notice = read(notice_path):match("Permission is hereby granted.*%S"):gsub(" *\n *", "\n")
local lines = {
  "--- Written by `make unicode`: do not edit. Modified, by selecting and encoding, from the",
  ("--- Unicode Character Database %s."):format(version),
  "---",
  "--- Each family maps a name to another name, or to its ranges. A range is its distance from the",
  "--- end of the one before, and after a + that to its own end, both in base 36. `cases` has the",
  "--- letters that simple case folding makes equal.",
  "--[[",
  scripts:match "# (©[^\n]*)" .. " All rights reserved.",
  "Distributed under the Terms of Use in https://www.unicode.org/copyright.html.\n",
  notice,
  "]]",
  "-- stylua: ignore",
  "return {",
  ('version = "%s",'):format(version),
  ("cases = %s,"):format(quoted(cases)),
}
for _, family in ipairs(sorted_keys(families)) do
  lines[#lines + 1] = family .. " = {"
  for _, name in ipairs(sorted_keys(families[family])) do
    local value = families[family][name]
    value = type(value) == "string" and '"' .. value .. '"' or encoded(value)
    lines[#lines + 1] = ('["%s"] = %s,'):format(name, value)
  end
  lines[#lines + 1] = "},"
end

local file = assert(io.open(output, "wb"))
assert(file:write(table.concat(lines, "\n"), "\n}\n"))
assert(file:close())
