local diff = require "slr.cases.diff"
local random = require "spec.support.random"
local shell = require "spec.support.shell"

local folder = shell.folder()
shell.write(
  folder.path .. "/g.slr",
  [[
%use NAME STRING
%start list item
list -> items=item ** ','
item -> NAME | STRING => text | pair<NAME> | '!' pair<STRING>
pair<x> -> '(' x x ')'
]]
)

local function slr(arguments)
  local command = 'root=$PWD; cd %s && %s "$root/bin/slr" %s'
  return shell.run(command:format(shell.quote(folder.path), shell.lua, arguments))
end

--- Gives the output, the status and the file afterwards.
local function test(text, flags)
  shell.write(folder.path .. "/c.txt", text)
  local output, status = slr("test g.slr c.txt " .. (flags or ""))
  return output, status, shell.read(folder.path .. "/c.txt")
end

local function case(title, input, expected)
  return ("===\n%s\n===\n%s\n---\n%s"):format(
    title,
    input,
    expected and "\n" .. expected .. "\n" or ""
  )
end

local TREE =
  '(list\n  items: (item\n    (NAME "a"))\n  ","\n  items: (text\n    (STRING "\\"é b\\"")))'
local GOOD = case("Two", 'a,\n"é b"', TREE) .. case("Wrong", "a,\n,", "2:1: unexpected ','")

local function utf16(text, form)
  return (
    ("\u{FEFF}" .. text):gsub("[^\x80-\xBF][\x80-\xBF]*", function(character)
      local unit = ({ ["é"] = "\xE9\0", ["\u{FEFF}"] = "\xFF\xFE" })[character]
        or character .. "\0"
      return form == "big" and unit:reverse() or unit
    end)
  )
end

-- stylua: ignore
local SAVED = {
  CRLF = function(text) return (text:gsub("\n", "\r\n")) end,
  CR = function(text) return (text:gsub("\n", "\r")) end,
  ["a byte-order mark"] = function(text) return "\u{FEFF}" .. text end,
  ["UTF-16LE"] = function(text) return utf16(text:gsub("\n", "\r\n")) end,
  ["UTF-16BE"] = function(text) return utf16(text, "big") end,
  ["Windows-1252"] = function(text) return (text:gsub("é", "\xE9")) end,
  ["no final line end"] = function(text) return text:sub(1, -2) end,
}

describe("slr test", function()
  it("passes the cases of each example", function()
    local paths = shell.lines "ls examples/cases/*.txt"
    assert.is_true(#paths >= 7)
    for _, path in ipairs(paths) do
      local grammar = path:gsub("cases/(.*)txt", "%1lua")
      local output, status = shell.run(("%s bin/slr test %s %s"):format(shell.lua, grammar, path))
      assert.equal(0, status, output)
      assert.matches("^(%d+) cases: %1 passed\n$", output)
    end
  end)

  it("shows a diff of the nodes, whatever their layout", function()
    local text = case("One", "a", '(list items: (item (NAME "a")))')
      .. case("Other", "a", '(list items: (text (NAME "a")))')
    local report =
      'c.txt:9: failed: Other\n  (list\n-   items: (text\n+   items: (item\n      (NAME "a")))\n'
    assert.same({ report .. "\n2 cases: 1 passed, 1 failed\n", 1, text }, { test(text) })
  end)

  it("minds blanks within a token, and each error", function()
    for _, text in ipairs {
      case("t", '"a  b"', '(list items: (text (STRING "\\"a b\\"")))'),
      case("t", "a b", "1:3: unexp"),
      case("t", "a b", "1:2: unexpected NAME"),
      case("t", "a", "1:1: unexpected NAME"),
      case("t", "a b, c, d, e, f g", "1:3: unexpected NAME"),
      case("t\n:error", "a"),
      case("t", ""),
    } do
      assert.equal(1, (select(2, test(text))), text)
    end
  end)

  it("locates an input's error in the file, and keeps its tree from --update", function()
    local text = case("t", "\na,\nb c", "(list)")
    local output, status, after = test(text, "--update")
    assert.matches("c.txt:6:3: unexpected NAME 'c'", output, 1, true)
    assert.same({ 1, text }, { status, after })
  end)

  it("takes attributes, a longer divider and a suffix", function()
    local text = case("a\n:skip", "?")
      .. case("b\n:error", "?")
      .. case("c\n:start(item)", "x", '(item (NAME "x"))')
    assert.equal("3 cases: 2 passed, 1 skipped\n", (test(text)))
    assert.equal(0, (select(2, test "===\nt\n===\n---\n-----\n1:1: unexpected character '-'\n")))
    assert.equal("1 case: 1 passed\n", (test "===|\nt\n:error\n===|\n===\nu\n===\n---|\n"))
  end)

  for text, message in pairs {
    ["a, b\n"] = "c.txt:1:1: there is no case here",
    ["===\nt\n\n===\na\n---\n"] = "c.txt:1:1: a title needs a line of =",
    [GOOD .. "===\nt\n===\na\n"] = "c.txt:23:1: this case has no line of ---",
    [case("t", "a", "(list)") .. "===\nu\n\nb\n---\n"] = "c.txt:8:1: a title needs a line of =",
    [case("t\n:skp", "a")] = "c.txt:3:1: unknown attribute ':skp'; did you mean ':skip'?",
    [case("t\n:start(pair)", "a")] = "c.txt:2:1: 'pair' is no start symbol",
    [case("t", "a", "list")] = "c.txt:7:1: expected a tree in brackets",
  } do
    it("gives 2, and changes nothing, for " .. message, function()
      local output, status, after = test(text, "--update")
      assert.matches(message, output, 1, true)
      assert.same({ 2, text }, { status, after })
    end)
  end

  for name, save in pairs(SAVED) do
    it("reads and updates a file saved with " .. name, function()
      local comment = "A comment  \n\n"
      local stale = comment .. GOOD:gsub('NAME "a"', 'NAME "b"')
      local output, status, after = test(save(stale), "--update")
      assert.equal("c.txt:4: updated: Two\n2 cases: 1 passed, 1 updated\n", output)
      assert.same({ 0, save(comment .. GOOD) }, { status, after })
    end)
  end

  it("undoes a word processor, where an expectation shows one", function()
    local curly = GOOD:gsub('"([^"]*)"', "“%1”"):gsub("'(.)'", "‘%1’")
    for _, text in ipairs { curly, (GOOD:gsub(" ", "\u{A0}")) } do
      assert.matches("are read as plain ones\n2 cases: 2 passed\n$", (test(text)))
    end
    local meant = case("t", '"“a”\u{A0}"')
    assert.equal("1 case: 1 passed\n", (test((select(3, test(meant, "--update"))))))
  end)

  it("lists the alternatives that no valid case uses", function()
    local text = select(3, test(case("t", "a, (b c)") .. case("u", '"x" !'), "--update"))
    local report =
      "g.slr:4:16: no case uses item -> STRING\ng.slr:4:46: no case uses item -> '!' pair<STRING>\n"
    assert.equal(
      report .. "4 of 6 alternatives used\n2 cases: 2 passed\n",
      (test(text, "--coverage"))
    )
  end)

  it("reads a folder at any depth, but for hidden files and backups", function()
    local inner = folder.path .. "/it's a folder/inner"
    shell.lines("mkdir -p " .. shell.quote(inner))
    for name, text in pairs { a = GOOD, ["../b.txt"] = GOOD, [".a.swp"] = "?", ["a~"] = "?" } do
      shell.write(inner .. "/" .. name, text)
    end
    assert.same({ "4 cases: 4 passed\n", 0 }, { slr [[test g.slr "it's a folder/"]] })
    assert.equal(2, (select(2, slr "test g.slr absent")))
    assert.equal(1, (select(2, slr [[test -g "s -> s s | 'a'" absent]])))
  end)
end)

describe("a diff", function()
  local function common_length(old, new)
    local above = {}
    for i = 1, #old do
      local row = {}
      for j = 1, #new do
        row[j] = old[i] == new[j] and (above[j - 1] or 0) + 1
          or math.max(above[j] or 0, row[j - 1] or 0)
      end
      above = row
    end
    return above[#new] or 0
  end

  it("is as short as can be, and holds both lists", function()
    local draw = random.new(25)
    for _ = 1, 500 do
      local lists = { ["-"] = {}, ["+"] = {} }
      for _, sign in ipairs { "-", "+" } do
        for i = 1, draw(9) - 1 do
          lists[sign][i] = tostring(draw(3))
        end
      end
      local seen, changes, is_cut = { ["-"] = {}, ["+"] = {} }, 0, false
      for _, line in ipairs(diff(lists["-"], lists["+"])) do
        for sign, list in pairs(seen) do
          list[#list + 1] = (line.sign == sign or line.sign == " ") and line.text or nil
        end
        changes, is_cut = changes + (seen[line.sign] and 1 or 0), is_cut or line.sign == "~"
      end
      assert.equal(#lists["-"] + #lists["+"] - 2 * common_length(lists["-"], lists["+"]), changes)
      if not is_cut then assert.same(lists, seen) end
    end
  end)
end)
