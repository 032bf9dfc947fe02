--- Usage: growth.lua FOLDER
--- Lengthens the examples of an ANTLR grammar by repeating them, or one of their lines. Prints the
--- most that the time of `tree` grows at ten times the text, or "limit"; and for which example.
local antlr_folder = require "bench.support.antlr_folder"
local shell = require "spec.support.shell"

local SMALL, LARGEST_EXAMPLE, MOST_EXAMPLES, MOST_LINES = 5000, 20000, 3, 30
local folder = arg[1]

--- The text before, of and after a piece that may be repeated: all of it, and its first such line.
local function pieces(parser, text)
  local found, tried = {}, 0
  if parser:check((text .. "\n"):rep(3)) then found[1] = { "", text .. "\n", "" } end
  for first, line, after in text:gmatch "()([^\n]*%w[^\n]*\n)()" do
    local piece = { text:sub(1, first - 1), line, text:sub(after) }
    tried = tried + 1
    if tried > MOST_LINES then break end
    local is_comment = line:find "^%s*[#/*;-]"
    if not is_comment and parser:check(piece[1] .. line:rep(3) .. piece[3]) then
      found[#found + 1] = piece
      break
    end
  end
  return found
end

local function seconds(parser, piece, copies)
  local text, best = piece[1] .. piece[2]:rep(copies) .. piece[3], math.huge
  for _ = 1, 3 do
    collectgarbage()
    collectgarbage "stop"
    local began = os.clock()
    local _, err = parser:tree(text)
    best = math.min(best, os.clock() - began)
    collectgarbage "restart"
    if err then return err.kind == "limit" and math.huge or nil end
    if best > 1 then break end
  end
  return best
end

local parser, worst, name, count = antlr_folder.parser(folder), 0, "none", 0
for _, path in ipairs(antlr_folder.examples(folder, LARGEST_EXAMPLE)) do
  local text = shell.read(path)
  if count == MOST_EXAMPLES or worst == math.huge then break end
  if text:find "%S" and parser:check(text) then
    count = count + 1
    for _, piece in ipairs(pieces(parser, text)) do
      local copies = math.ceil(SMALL / #piece[2])
      local short = seconds(parser, piece, copies)
      local long = short and (short == math.huge and short or seconds(parser, piece, 10 * copies))
      local factor = long and (long == math.huge and long or long / math.max(short, 1e-4)) or 0
      if factor > worst then
        worst, name = factor, path:match "[^/]*$"
      end
    end
  end
end
print(worst == math.huge and "limit" or worst, name)
