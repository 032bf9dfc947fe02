--- The language server on a Lua file: from the bytes of a message to those of its answer.
local client = require "spec.support.client"
local harness = require "bench.support.harness"
local language = require "slr.lsp.language"

--- Real files, each as the body of a function, until there are about that many lines.
local function lua_file(lines)
  local parts, count = {}, 0
  for _, text in ipairs(require "bench.support.sources") do
    local length = select(2, text:gsub("\n", "")) + 3
    if count + length <= lines and not text:find "^#" then
      parts[#parts + 1], count = "_ = function(...)\n" .. text .. "\nend\n", count + length
    end
  end
  assert(count > 0.99 * lines)
  return table.concat(parts)
end

---@param has_check? boolean the server also lists the unbound names
local function open(text, has_check)
  local function check(tree)
    return { tree.source:report(tree:unbound()[1], "a global", { severity = "hint" }) }
  end
  local service = language { parser = require "examples.lua", check = has_check and check or nil }
  local editor = client.start(service, {})
  assert(#editor:open(text) == (has_check and 1 or 0))
  return editor
end

--- Puts the text over the first four characters of a line, which are `_ = ` at first.
local function change(editor, text, line)
  return client.frame {
    method = "textDocument/didChange",
    params = {
      textDocument = { uri = editor.uri, version = 2 },
      contentChanges = { { text = text, range = client.range(line, 0, line, 4) } },
    },
  }
end

--- A keystroke in the middle of the file, which leaves a syntax error or none.
local function typing(text, typed, has_check)
  local editor = open(text, has_check)
  local line = select(2, text:sub(1, (text:find("\n_ = f", math.floor(#text / 2)))):gsub("\n", ""))
  local message, is_wrong = change(editor, typed, line), typed ~= "x = " or has_check or false
  return function()
    assert(is_wrong == (editor:exchange(message):find '"message"' ~= nil))
  end
end

--- The change is made too, so the time includes the parse and the binding of names.
local function colouring(text)
  local editor = open(text)
  local params = { textDocument = { uri = editor.uri } }
  local request = { id = 1, method = "textDocument/semanticTokens/full", params = params }
  local messages = change(editor, "x = ", 0) .. client.frame(request)
  return function()
    assert(#editor:exchange(messages) > #text / 2)
  end
end

local function latency()
  local text = lua_file(5000)
  local large = text:rep(10)
  for _, job in ipairs {
    { "diagnostics, no error", 20, typing, "x = " },
    { "diagnostics, an error", 20, typing, "x ==" },
    { "semantic tokens", 100, colouring },
    { "with tree:unbound()", nil, typing, "x = ", true },
  } do
    local label, most, prepare = job[1], job[2], job[3]
    local typed = job[4]
    local contenders = { prepare(text, typed, job[5]), most and prepare(large, typed) }
    local times = harness.race(contenders)
    local seconds = times[1]
    harness.row(
      label,
      harness.duration(seconds),
      most and most .. " ms",
      most and seconds * 1000 < most
    )
    if most then harness.cost("  ten times the file", times[2], "the file", seconds, 12) end
  end
end

local function memory()
  local editor = open(lua_file(200))
  local params = { textDocument = { uri = editor.uri } }
  local request =
    client.frame { id = 1, method = "textDocument/semanticTokens/full", params = params }
  local function kilobytes_after(first, last)
    for edit = first, last do
      local typed = edit % 2 == 0 and ("%c%c= "):format(65 + edit % 26, 65 + edit % 23) or "x =="
      editor:exchange(change(editor, typed, 0) .. (edit % 10 == 0 and request or ""))
    end
    collectgarbage()
    collectgarbage()
    return collectgarbage "count"
  end
  local early, late = kilobytes_after(1, 1000), kilobytes_after(1001, 11000)
  local figure = ("%.0f kB in use, then %.0f kB"):format(early, late)
  harness.row("10,000 edits", figure, "no growth", late <= 1.01 * early)
end

return {
  { name = "editor-latency", about = "an edit of 5,000 lines of Lua, in slr lsp", run = latency },
  { name = "editor-memory", about = "many edits of 200 lines, in slr lsp", run = memory },
}
