local random = require "spec.support.random"
local slr = require "slr"

local RULES = [[
%use NAME
program -> item*
item -> 'def' name=NAME                                => def
      | 'let' name=NAME '=' item                       => let
      | 'rec' name=NAME '=' item                       => rec
      | 'fn' name=NAME '(' params=NAME* ')' item       => fn
      | 'for' name=NAME 'in' range=item 'do' body=item => for
      | 'type' name=NAME                               => type
      | ':' name=NAME                                  => cast
      | '{' item* '}'                                  => block
      | name=NAME                                      => use
]]

local parser = slr.parser(RULES .. [[
%scope block fn
%binds def.name fn.params
%binds let.name  => after
%binds rec.name  => onward
%binds fn.name   => outer
%binds for.name  => in body
%binds type.name => among types
%refers use
%refers cast.name => among types
]])

local function holds(outer, inner)
  while inner and inner ~= outer do
    inner = inner.parent
  end
  return inner ~= nil
end

local function scope_of(node)
  while node.parent and node.tag ~= "block" and node.tag ~= "fn" do
    node = node.parent
  end
  return node
end

--- The scope of a declaration, and the byte from which it is visible; false for all of the scope.
local function reach(name)
  local head = name.parent
  if head.tag == "for" then return head:field "body", head:field("body").first end
  if head.tag == "fn" and name.role == "name" then return scope_of(head.parent), false end
  return scope_of(head), head.tag == "let" and head.last + 1 or head.tag == "rec" and name.first
end

--- Looks outward from the use, one node at a time, at every declaration.
local function naive_definition(tree, use)
  local is_type, around = use.parent.tag == "cast", use
  while around do
    local best, latest = nil, -1
    for name in tree.root:find "NAME" do
      local tag = name.parent.tag
      if
        name:text() == use:text()
        and tag ~= "use"
        and tag ~= "cast"
        and is_type == (tag == "type")
      then
        local scope, from = reach(name)
        local rank = from or 0
        if scope == around and holds(scope, use) and rank <= use.first then
          if rank > latest or from and rank == latest then
            best, latest = name, rank
          end
        end
      end
    end
    if best then return best end
    around = around.parent
  end
end

local FORMS = {
  "N",
  "N",
  "N",
  ": N",
  "type N",
  "def N",
  "let N = I",
  "rec N = I",
  "fn N ( N N ) I",
  "for N in I do { I }",
  "{ I I I }",
}

local function random_text(draw, depth)
  return (
    FORMS[draw(depth > 0 and #FORMS or 6)]:gsub("[NI]", function(hole)
      return hole == "N" and ({ "a", "b", "c" })[draw(3)] or random_text(draw, depth - 1)
    end)
  )
end

local function firsts(nodes)
  local list = {}
  for i, node in ipairs(nodes) do
    list[i] = node.first
  end
  return list
end

describe("names", function()
  it("are bound as a search outward binds them", function()
    local draw, bound = random.new(4), 0
    for _ = 1, 200 do
      local text = ("I I I I"):gsub("I", function()
        return random_text(draw, 3)
      end)
      local tree, unbound = parser:syntax(text), {}
      for name in tree.root:find "NAME" do
        if name.parent.tag == "use" or name.parent.tag == "cast" then
          local expected = naive_definition(tree, name)
          assert.equal(expected, tree:definition(name), text .. " at " .. name.first)
          bound, unbound[#unbound + 1] = bound + (expected and 1 or 0), not expected and name or nil
        end
      end
      assert.same(firsts(unbound), firsts(tree:unbound()))
    end
    assert.is_true(bound > 200)
  end)

  it("have the same references from any mention, a second declaration among them", function()
    local tree = parser:syntax "a def a { def a a } def a z z"
    for _, byte in ipairs { 1, 7, 25 } do
      assert.equal(tree:at(7), tree:definition(tree:at(byte)))
      assert.same({ 1, 25 }, firsts(tree:references(tree:at(byte))))
    end
    assert.equal(tree:at(7), tree:definition(tree:at(1).parent))
    assert.same({ 27, 29 }, firsts(tree:references(tree:at(27))))
    assert.is_nil(tree:definition(tree:at(3)))
    assert.same({}, tree:references(tree:at(3)))
  end)

  it("are found in broken text, and not made up by a repair", function()
    local tree = parser:syntax "let = x def y y y y let = y"
    assert.equal("missing", tree.root:child(1):field("name").kind)
    assert.same({ 7 }, firsts(tree:unbound()))
  end)

  it("are found at any depth", function()
    local depth = 20000
    local tree = parser:syntax("def a " .. ("{ "):rep(depth) .. "a b" .. (" }"):rep(depth))
    assert.same({ 2 * depth + 9 }, firsts(tree:unbound()))
  end)

  it("mean nothing without directives", function()
    local tree = slr.parser(RULES):syntax "def a b"
    assert.same({ {}, {} }, { tree:unbound(), { (tree:definition(tree:at(7))) } })
  end)

  it("are found through templates and inlined rules", function()
    local tree = slr
      .parser([[
      %use NAME
      %inline head
      s -> (decl<NAME> | use)*
      decl<x> -> 'var' name=x
      use -> head '!'
      head -> callee=NAME
      %binds decl.name
      %refers use.callee
    ]])
      :syntax "var a a! b!"
    assert.same({ 10 }, firsts(tree:unbound()))
  end)

  for directive, message in pairs {
    ["%binds lett.name"] = "12:8: there is no label, rule or token 'lett'; did you mean 'let'?",
    ["%binds fn.parms"] = "12:8: fn has no part 'parms'; did you mean 'params'?",
    ["%binds for.range.name.x"] = "for.range.name has no part 'x'",
    ["%binds for.name => in bdy"] = "for has no part 'bdy'; did you mean 'body'?",
    ["%binds let.name => aftr"] = "12:20: %binds has no clause 'aftr'; did you mean 'after'?",
    ["%binds let.name => after onward"] = "'onward' goes against an earlier clause",
    ["%binds let.name => as self"] = "expected a name in quotes, found 'self'",
    ["%binds let.name after"] = "a clause follows an arrow, as in '=> after'",
    ["%binds fn.params.0"] = "parts count from 1",
    ["%scope block => outer"] = "%scope takes no '=>'",
    ["%scope"] = "expected a label, a rule, a token or a path",
    ["%highlight fn.name"] = "%highlight begins with a token type",
    ["%highlight keyword 'whlie'"] = "no rule has the literal 'whlie'",
  } do
    it("refuse " .. directive, function()
      assert.matches(message, select(2, pcall(slr.grammar, RULES .. directive)), 1, true)
    end)
  end
end)
