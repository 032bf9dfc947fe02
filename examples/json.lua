--- Strict JSON (RFC 8259). Strings, numbers, arrays and objects are built without a Lua call.
---
---   local json = require "examples.json"
---   local value, err = json:parse '{"a": [1, 2.5, null]}'
---   local null = json:parse "null"
local slr = require "slr"

-- nil would vanish from an array or an object, so null is a value of its own.
local null = setmetatable({}, {
  __tostring = function()
    return "null"
  end,
})

-- stylua: ignore
return slr.parser {
  name = "json",
  [[%whitespace /[ \t\r\n]/]],
  "value -> object | array | STRING | NUMBER",
  { "value -> 'true'", function() return true end },
  { "value -> 'false'", function() return false end },
  { "value -> 'null'", function() return null end },
  { "object -> '{' (STRING ':' value) ** ',' '}'", slr.map },
  "array -> '[' value ** ',' ']'",
  { [[STRING = /"([^"\\\x00-\x1F]|\\["\\\/bfnrt]|\\u[\da-fA-F]{4})*"/]], slr.string },
  { [[NUMBER = /-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/]], slr.number },
}
