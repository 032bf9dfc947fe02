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
  local process = assert(io.popen(("exec 2>&1 </dev/null\n%s"):format(command)))
  local output = process:read "a"
  local _, ending, status = process:close()
  return output, ending == "signal" and 128 + status or status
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

function shell.has(program)
  return select(2, shell.run("command -v " .. program)) == 0
end

--- A new folder `{ path = ... }`, which goes when the value is closed.
function shell.folder()
  return setmetatable({ path = shell.lines("mktemp -d")[1] }, {
    __close = function(folder)
      shell.run("rm -rf " .. shell.quote(folder.path))
    end,
  })
end

return shell
