-- Has wrk send the raw requests of a file, which NUL bytes part, one after the other, from a given place.
local requests, at = {}, 0

function init(args)
  local text, from = io.open(args[1], "rb"):read("*a"), 1
  while from <= #text do
    local to = text:find("\0", from, true)
    requests[#requests + 1] = text:sub(from, to - 1)
    from = to + 1
  end
  at = tonumber(args[2])
end

function request()
  at = at % #requests + 1
  return requests[at]
end
