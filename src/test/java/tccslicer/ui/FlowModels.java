package tccslicer.ui;

/** Models that are used both with and without a window. */
final class FlowModels {
    static final String FORK =
            "run tell(a)\n || (tell(left) + tell(right))\n || next ask(go, tell(went))\n || next^3 tell(late)";

    static final String LATE = """
   input 1: request
   def Worker = ask(request, next ask(ready, tell(reply)))
   def Setup = next^2 tell(ready)
   run ! Worker || Setup
   assert prev request -> reply and not prev ready
   """;

    static final String COUNTER = """
   cell n = 0
   def Count = n := n + 1
   run ! Count || ! ask(n = 12, tell(done))
   assert not done
   """;

    static final String TANK = """
     cell level = 0, cap = 9
     input 2: drain
     run !(level := level + 2) || !tell(alive) || !ask(level > 3, tell(wet)) || !ask(level = 2, tell(zebra))
     """;

    static final String SERVER = """
            input any request, ready
            def Idle = ask(request, next Busy) || unless (request) next Idle
            def Busy = ask(ready, tell(reply) || next Idle) || unless (ready) next Busy
            run Idle
            assert request -> eventually reply
            """;

    static final String MACHINE = "run !ask(coin >= 3, tell(tea))";

    private FlowModels() {}
}
