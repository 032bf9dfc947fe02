--- The one way to load a module on first use: `local trace = lazy "slr.analysis.trace"` gives a
--- stand-in, which loads the module when it is first indexed or called.
local lazy = {}

-- A host may remove any of these once it has loaded slr.
local host_require, package, load, dump = require, package, load, string.dump

local names, stand_ins = {}, {}

--- `require` for a host that has removed or replaced it. The module runs in globals of its own that
--- hold this function, so that the host's scripts never get it back.
---@param name string
---@return any
local function private_require(name)
  if package.loaded[name] then return package.loaded[name] end
  for _, search in ipairs(package.searchers or rawget(package, "loaders")) do
    local chunk, path = search(name)
    local is_lua, code = pcall(dump, chunk)
    if is_lua then
      local globals = setmetatable({ require = private_require }, { __index = _G })
      package.loaded[name] = assert(load(code, name, "b", globals))(name, path)
    end
    if type(chunk) == "function" then break end
  end
  return (host_require(name))
end

local function resolve(stand_in)
  local is_intact = rawget(_G, "require") == host_require
  local module = (is_intact and host_require or private_require)(names[stand_in])
  if type(module) == "table" then setmetatable(stand_in, { __index = module }) end
  return module
end

local StandIn = {}

function StandIn:__index(key)
  return resolve(self)[key]
end

function StandIn:__call(...)
  return resolve(self)(...)
end

--- Loads every module that has a stand-in, and those that they name in turn. Another library that
--- is not installed stays an error for whoever uses it.
function lazy.load_all()
  for _, stand_in in ipairs(stand_ins) do
    local is_loaded, problem = pcall(resolve, stand_in)
    if not is_loaded and names[stand_in]:find "^slr%." then error(problem, 0) end
  end
end

return setmetatable(lazy, {
  __call = function(_, name)
    local stand_in = setmetatable({}, StandIn)
    names[stand_in], stand_ins[#stand_ins + 1] = name, stand_in
    return stand_in
  end,
})
