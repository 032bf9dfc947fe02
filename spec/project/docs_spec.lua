local check = require "spec.support.check"
local compat = require "slr.base.compat"
local page = require "spec.support.page"
local shell = require "spec.support.shell"

--- What a link may have after its #, for each heading of a page.
local function anchors_of(path)
  local anchors = {}
  for heading in ("\n" .. shell.read(path)):gsub("```.-```", ""):gmatch "\n#+ ([^\n]+)" do
    anchors[compat.lower(heading):gsub("[^a-z0-9_ -]", ""):gsub(" ", "-")] = true
  end
  return anchors
end

describe("the manual", function()
  for _, path in ipairs(shell.lines "find README.md docs -name '*.md' 2>/dev/null | sort") do
    local text = assert(require("slr.base.file").bytes(path))

    it(path .. " shows what its examples do", function()
      page.run(path, text)
    end)

    it(path .. " links to files and headings that exist", function()
      local prose = text:gsub("```.-```", ""):gsub("`.-`", "")
      for link, anchor in prose:gmatch "%]%(([^:)#]*)#?([^:)]*)%)" do
        local target = link == "" and path or (path:match ".*/" or "") .. link
        assert(io.open(target)):close()
        assert(anchor == "" or anchors_of(target)[anchor], target .. " has no heading " .. anchor)
      end
    end)
  end
end)

describe("the runner of examples", function()
  local function fenced(language, text)
    return ("```%s\n%s\n```\n\n"):format(language, text)
  end

  local function fails(text, ...)
    check.raises(function()
      page.run("page", text)
    end, ...)
  end

  it("carries variables from block to block", function()
    local code = fenced("lua", "local n = 6") .. fenced("lua", "print(n * 7, nil)")
    page.run("page", code .. fenced("text", "42\tnil"))
    fails(code .. fenced("text", "41\tnil"), "page:5:", "41", "42")
  end)

  it("checks a result in a comment", function()
    page.run("page", fenced("lua", "print(1 + 1) --> 2"))
    fails(fenced("lua", "print(1 + 1) --> 3"), "the page shows\n3")
  end)

  it("compares commands, with gaps", function()
    local command = "$ lua -e 'for i = 1, 5 do print(i) end'\n"
    page.run("page", fenced("console", command .. "1\n...\n5"))
    fails(fenced("console", command .. "1\n...\n4"), "but the output is")
    fails(fenced("console", command .. "1"), "but the output is")
  end)

  it("loads grammars", function()
    fails(fenced("slr", "sum -> term '+' trem\nterm -> 'x'"), "trem")
  end)
end)
