-- `make corpus`: every yacc file of gdb and binutils, against the real Bison.
local bison = require "spec.support.bison"
local corpus = require "spec.support.corpus"

for _, package in ipairs { "gdb", "binutils" } do
  describe(package, function()
    local paths = corpus[package]()

    it("is installed, as " .. package .. "-source", function()
      assert.is_true(#paths > 0)
    end)

    for _, path in ipairs(paths) do
      it(path, function()
        bison.check(path)
      end)
    end
  end)
end
