-- Usage: nvim --headless -l neovim.lua FOLDER LUA SLR
-- Neovim's own client edits a file through `slr lsp`, set up with the lines of the manual.
-- luacheck: globals vim
local folder, lua, slr = arg[1] .. "/two words é", arg[2], arg[3]
local manual = table.concat(vim.fn.readfile "docs/editor.md", "\n")
local setup = assert(manual:match "```vim\nlua <<END\n(.-)\nEND\n```")

local GRAMMAR = {
  "%use NAME NUMBER STRING HASH_COMMENT",
  "program -> statement*",
  "statement -> 'let' name=NAME '=' value ';' => let | 'show' value ++ ',' ';' | block",
  "block -> '{' statement* '}'",
  "value -> name=NAME => variable | NUMBER | STRING",
  "%scope block",
  "%binds let.name => after",
  "%refers variable.name",
  "%outline let.name",
}
local SAMPLE = { "let total = 1;", "{", '  let part = 2; show "😀é", total, part;', "}" }

local function await(what, test)
  if not vim.wait(20000, test, 10) then
    error(("timed out: %s\n%s"):format(what, vim.inspect(vim.diagnostic.get())), 2)
  end
  io.stdout:write("ok: ", what, "\n")
end

local function same(expected, actual)
  assert(vim.deep_equal(expected, actual), vim.inspect { expected = expected, actual = actual })
end

local function messages(buffer)
  return table.concat(
    vim.tbl_map(function(each)
      return each.message
    end, vim.diagnostic.get(buffer)),
    "\n"
  )
end

local function lines()
  return vim.api.nvim_buf_get_lines(0, 0, -1, true)
end

local function colour_at(line, column)
  local token = (vim.lsp.semantic_tokens.get_at_pos(0, line, column) or {})[1]
  return token and token.type
end

--- The manual's lines, with this checkout's command and an encoding to insist on.
local function configure(encoding)
  local config = vim.lsp.config
  rawset(
    vim.lsp,
    "config",
    setmetatable({}, {
      __index = config,
      __call = function(_, name, settings)
        settings.cmd = { lua, slr, unpack(settings.cmd, 2) } -- luacheck: ignore (Neovim has LuaJIT)
        settings.capabilities = { general = { positionEncodings = { encoding } } }
        config(name, settings)
      end,
    })
  )
  assert(load(setup))()
  vim.lsp.config = config
end

local function open(name, encoding)
  vim.cmd.edit(name)
  await("a server attaches to " .. name, function()
    local attached = vim.lsp.get_clients({ bufnr = 0 })[1]
    return attached and attached.initialized and attached.offset_encoding == encoding
  end)
  return vim.api.nvim_get_current_buf()
end

local function errors_come_and_go()
  local column = SAMPLE[3]:find ", part" - 1
  vim.api.nvim_buf_set_text(0, 2, column, 2, column + 1, { "" })
  await("an error appears", function()
    return messages(0):find "expected"
  end)
  local found = vim.diagnostic.get(0)[1]
  same({ 2, column + 1, column + 5 }, { found.lnum, found.col, found.end_col })
  vim.api.nvim_buf_set_text(0, 2, column, 2, column, { "," })
  await("it goes", function()
    return messages(0) == ""
  end)
end

local function names_are_known()
  local column = SAMPLE[3]:find "total" - 1
  await("tokens are coloured", function()
    return colour_at(2, column) == "variable" and colour_at(2, column - 3) == "string"
  end)
  vim.api.nvim_win_set_cursor(0, { 3, column })
  local encoding = vim.lsp.get_clients({ bufnr = 0 })[1].offset_encoding
  local params = vim.lsp.util.make_position_params(0, encoding)
  local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/completion", params, 20000))
  same(
    { "total", "part" },
    vim.tbl_map(function(item)
      return item.label
    end, answer.result)
  )
  vim.lsp.buf.definition()
  await("the cursor jumps to a definition", function()
    return vim.deep_equal({ 1, 4 }, vim.api.nvim_win_get_cursor(0))
  end)
  vim.lsp.buf.rename "sum"
  await("a name is renamed", function()
    return lines()[1] == "let sum = 1;"
  end)
  same('  let part = 2; show "😀é", sum, part;', lines()[3])
end

--- The grammar is edited in another window, which has the server for grammar files.
local function grammar_is_followed(sample, encoding)
  vim.api.nvim_buf_set_lines(0, -1, -1, true, { "print sum;" })
  await("an unknown statement is an error", function()
    return messages(sample) ~= ""
  end)
  vim.cmd.split()
  local grammar = open("toy.slr", encoding)
  vim.api.nvim_buf_set_lines(0, -1, -1, true, { "statement -> 'print' valeu ';'" })
  vim.cmd "silent write"
  await("a fault of the grammar is underlined", function()
    return messages(grammar):find "undefined name 'valeu'; did you mean 'value'"
  end)
  vim.api.nvim_buf_set_lines(0, -2, -1, true, { "statement -> 'print' value ';'" })
  vim.cmd "silent write"
  await("the sample follows the saved grammar", function()
    return messages(sample) == "" and messages(grammar) == ""
  end)
  vim.api.nvim_win_set_cursor(0, { #GRAMMAR + 1, 22 })
  vim.lsp.buf.definition()
  await("the cursor jumps to a rule", function()
    return vim.deep_equal({ 5, 0 }, vim.api.nvim_win_get_cursor(0))
  end)
  vim.cmd.close()
  await("the new keyword is coloured", function()
    return colour_at(4, 0) == "keyword"
  end)
end

vim.cmd "filetype on"
vim.notify = function() end
vim.fn.mkdir(folder)
vim.cmd.cd(folder)
for _, encoding in ipairs { "utf-16", "utf-8" } do
  vim.fn.writefile(GRAMMAR, "toy.slr")
  vim.fn.writefile(SAMPLE, encoding .. ".toy")
  configure(encoding)
  local sample = open(encoding .. ".toy", encoding)
  errors_come_and_go()
  names_are_known()
  grammar_is_followed(sample, encoding)
  for _, attached in ipairs(vim.lsp.get_clients()) do
    attached:stop()
  end
  await("the servers end", function()
    return #vim.lsp.get_clients { _uninitialized = true } == 0
  end)
  vim.cmd "%bwipeout!"
end
