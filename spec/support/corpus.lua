-- Real yacc and Lua files from installed packages. Each function gives a sorted list of paths,
-- which is empty if the package is absent.
local shell = require "spec.support.shell"

local corpus = {}

local function yacc_files(folder)
  local find = "[ ! -d %s ] || find %s -name '*.y' -o -name '*.yy'"
  local paths = shell.lines(find:format(shell.quote(folder), shell.quote(folder)))
  table.sort(paths)
  return paths
end

--- Unpacks the yacc files of an archive under build/corpus, the first time.
local function unpacked(name, archive_pattern)
  local folder = "build/corpus/" .. name
  local archive = shell.lines(("ls %s 2>/dev/null || true"):format(archive_pattern))[1]
  if archive and #yacc_files(folder) == 0 then
    -- Under another name at first, so that an interrupted run leaves no partial corpus.
    local unpack = [[
      set -e
      mkdir -p build/corpus
      partial=$(mktemp -d build/corpus/partial.XXXXXX)
      tar -xf %s -C "$partial" --strip-components=1 --wildcards '*.y'
      mv "$partial" %s]]
    shell.lines(unpack:format(shell.quote(archive), folder))
  end
  return yacc_files(folder)
end

--- The examples that Bison ships, in C, C++, D and Java.
function corpus.bison()
  return yacc_files "/usr/share/doc/bison/examples"
end

--- From Debian's gdb-source. The first call takes some seconds.
function corpus.gdb()
  return unpacked("gdb", "/usr/src/gdb.tar.*")
end

--- From Debian's binutils-source. The first call takes some seconds.
function corpus.binutils()
  return unpacked("binutils", "/usr/src/binutils/binutils-*.tar.*")
end

--- The modules of LuaRocks, Penlight and busted.
function corpus.lua()
  local paths = {}
  for _, module in ipairs { "luarocks.cmd", "pl.utils", "busted.core" } do
    local found = package.searchpath(module, package.path)
    local command = found and ("find -L %s -name '*.lua'"):format(shell.quote(found:match ".*/"))
    for _, path in ipairs(found and shell.lines(command) or {}) do
      paths[#paths + 1] = path
    end
  end
  table.sort(paths)
  return paths
end

return corpus
