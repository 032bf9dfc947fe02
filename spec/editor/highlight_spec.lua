local colours = require "slr.tools.colours"
local shell = require "spec.support.shell"
local slr = require "slr"

local function coloured(grammar, text)
  local words = {}
  for _, first, last, colour in colours.spans(slr.parser(grammar):syntax(text)) do
    words[#words + 1] = text:sub(first, last) .. ":" .. colour
  end
  return table.concat(words, " ")
end

describe("colours", function()
  it("know ANTLR's keywords however they are spelled, and not its whitespace", function()
    local grammar = [[
      grammar g;
      s: ('if' | AS | BY | STRING | PLUS | ID)*;
      AS: A ('s' | 'S'); BY: [bB] 'y'; STRING: 'string'; PLUS: '+'; ID: [a-z] [a-z]?;
      fragment A: [aA];
      WS: ' '+ -> skip;
    ]]
    local expected = "if:keyword aS:keyword By:keyword string:keyword +:operator"
    assert.equal(expected, coloured(grammar, "if aS By string + x"))
  end)

  it("are inferred from literals, and from the names and texts of tokens", function()
    local grammar = [[
      %use NAME HASH_COMMENT
      s -> ('if'i | '+' | '(' | ',' | '→' | NAME | /`[^`]*`/ | SIZE | HexInt | POINT)*
      SIZE = /\d+k/   HexInt = /\$\w+/   POINT = /@\w+/
    ]]
    assert.equal(
      "IF:keyword +:operator →:operator `q`:string 4k:number $f:number # c:comment",
      coloured(grammar, "IF + ( , → x `q` 4k $f @p # c")
    )
  end)

  it(
    "come from the directive that picks the least, and go from a declaration to its uses",
    function()
      local grammar = [[
      %use NAME
      s    -> (type | use | note)*
      type -> 'type'i name=NAME
      use  -> NAME
      note -> '[' title=NAME NAME ']'
      %binds type.name
      %refers use
      %highlight class type.name
      %highlight comment note
      %highlight macro note.title
      %highlight modifier 'TYPE'
    ]]
      assert.equal(
        "a:class type:modifier a:class b:variable [:comment t:macro u:comment ]:comment",
        coloured(grammar, "a type a b [t u]")
      )
    end
  )
end)

describe("slr highlight", function()
  local function highlight(text, flags)
    local command = "printf %%s %s | %s bin/slr highlight examples/json.lua %s"
    return shell.run(command:format(shell.quote(text), shell.lua, flags))
  end

  it("has colour only where it is wanted", function()
    assert.same({ '[1, "a"]\n', 0 }, { highlight('[1, "a"]\n', "") })
    assert.equal('[\27[33m1\27[0m, \27[32m"a"\27[0m]\n', (highlight('[1, "a"]\n', "--colour")))
  end)

  it("honours NO_COLOR on a terminal", function()
    local has_terminal = select(2, shell.run "script -qec true /dev/null") == 0
    if not has_terminal then return pending "needs script, and a pseudo-terminal" end
    local command = shell.quote(
      shell.lua .. " bin/slr highlight examples/config.lua examples/samples/server.conf"
    )
    for setting, has_colour in pairs { [""] = true, ["1"] = false } do
      local output =
        shell.run(("TERM=xterm NO_COLOR=%s script -qec %s /dev/null"):format(setting, command))
      assert.matches("8080", output)
      assert.equal(has_colour, output:find "\27%[%d+m" ~= nil)
    end
  end)

  it("prints a text with errors, and lets no byte of it command the terminal", function()
    local output, status = highlight("[1 \27[2J]\n", "")
    assert.matches("^%[1 \\x1B%[2J%]\nstdin:1:4: ", output)
    assert.equal(1, status)
  end)

  it("keeps text as text in HTML", function()
    local output = highlight('["</pre><b>&amp;"] <i>', "--format html 2>/dev/null")
    local body = output:match '<pre class="slr">\n(.*)</pre>\n$'
    assert.equal('[<span class="string">"&lt;/pre&gt;&lt;b&gt;&amp;amp;"</span>] &lt;i&gt;', body)
  end)
end)
