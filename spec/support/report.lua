-- Busted's plain output, closed by the line `N passed, N failed`.
return function(options)
  local handler = require "busted.outputHandlers.plainTerminal"(options)
  require("busted").subscribe({ "exit" }, function()
    local skipped = handler.pendingsCount > 0 and (", %d skipped"):format(handler.pendingsCount)
    local failed = handler.failuresCount + handler.errorsCount
    print(("%d passed, %d failed%s"):format(handler.successesCount, failed, skipped or ""))
    return nil, true
  end)
  return handler
end
