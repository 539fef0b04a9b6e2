// A primary server, and a backup that takes over after three missed heartbeats. Check 16 units.
input 2: request
input 6: crash
input 7: request
input 11: request
input 13: repair
input 15: request

def Primary = tell(heartbeat)
  || ask(request, next tell(reply(1)))
  || ask(crash, next Failed)
  || unless (crash) next Primary
def Failed = tell(failed)
  || ask(repair, next Primary)
  || unless (repair) next Failed
def Watch(n) =
     ask(heartbeat, next Watch(0))
  || ask(n < 2, unless (heartbeat) next Watch(n + 1))
  || ask(n = 2, unless (heartbeat) next Backup)
def Backup = tell(standby)
  || ask(request, next tell(reply(2)))
  || ask(heartbeat, next Watch(0))
  || unless (heartbeat) next Backup
def Log = ask(failed and request, tell(lost))
def Page = whenever standby do next^2 tell(page)

run Primary || Watch(0) || ! Log || Page

assert (heartbeat or failed) and not (heartbeat and failed)
assert (prev crash -> failed) and (prev repair -> heartbeat) and (failed -> prev (crash or failed))
assert standby -> prev failed and prev^2 failed and prev^3 failed
assert prev failed and prev^2 failed and prev^3 failed -> standby
assert (reply(1) -> prev (request and heartbeat)) and (prev (request and heartbeat) -> reply(1))
assert (reply(2) -> prev (request and standby)) and (prev (request and standby) -> reply(2))
assert (lost -> failed and request) and (failed and request -> lost)
assert (page -> prev^2 (standby and not prev standby)) and (prev^2 (standby and not prev standby) -> page)
assert prev (failed and not repair) -> failed
