-- Other processes and scratch files.
local shell = {}

--- The text as one word of a shell command.
function shell.quote(text)
  return "'" .. text:gsub("'", [['\'']]) .. "'"
end

local first_argument = 0
while arg[first_argument - 1] do
  first_argument = first_argument - 1
end

--- The interpreter that runs the specs, as a shell word.
shell.lua = shell.quote(arg[first_argument])

--- Gives all that the command wrote, errors included, and its exit status.
function shell.run(command)
  -- LuaJIT does not tell a process's status, so the shell does.
  local process = assert(io.popen(('exec 2>&1 </dev/null\n(%s\n)\necho " $?"'):format(command)))
  local written = process:read "a"
  process:close()
  local status = written:sub(-5):match " %d+\n$"
  return written:sub(1, -#status - 1), tonumber(status)
end

--- The lines that the command wrote. It must succeed.
function shell.lines(command)
  local output, status = shell.run(command)
  assert(status == 0, output)
  local lines = {}
  for line in output:gmatch "[^\n]+" do
    lines[#lines + 1] = line
  end
  return lines
end

--- Whether a program is installed. CI installs them all, so there a missing one is a failure.
function shell.has(program)
  local is_found = select(2, shell.run("command -v " .. program)) == 0
  assert(is_found or not os.getenv "SLR_SKIP_NOTHING", program .. " is not installed")
  return is_found
end

local janitors = {} -- luacheck: ignore (it only keeps them from the collector)

--- A new folder `{ path = ... }`. A shell waits to remove it until this program lets go of it.
function shell.folder()
  local path = shell.lines("mktemp -d")[1]
  janitors[path] = assert(io.popen("read _; rm -rf " .. shell.quote(path), "w"))
  return { path = path }
end

function shell.write(path, text)
  local handle = assert(io.open(path, "wb"))
  assert(handle:write(text))
  assert(handle:close())
end

function shell.read(path)
  local handle = assert(io.open(path, "rb"))
  local text = handle:read "a"
  handle:close()
  return text
end

return shell
