--- What a grammar may ask of the runtime. Here all of it is on. `slr.export.linker` writes each
--- flag as the constant that it is for one grammar, and leaves out the code that is then dead.
---@type table<string, boolean>
return setmetatable({}, {
  __index = function()
    return true
  end,
})
