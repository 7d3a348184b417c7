-- wrk script: sends the keys of a file in turn, and prints the result as one line of JSON.
local requests, next = {}, 0

function init(args)
  for key in io.lines(args[1]) do
    local headers = { ["x-api-key"] = key, ["user-agent"] = "wrk" }
    requests[#requests + 1] = wrk.format("GET", args[2] .. #requests, headers)
  end
end

function request()
  next = next % #requests + 1
  return requests[next]
end

function done(summary, latency)
  local e = summary.errors
  io.write(string.format('{"requests":%d,"seconds":%f,"lost":%d,"refused":%d,"p50Ms":%f,"p99Ms":%f}\n',
    summary.requests, summary.duration / 1e6, e.connect + e.read + e.write + e.timeout, e.status,
    latency:percentile(50) / 1000, latency:percentile(99) / 1000))
end
