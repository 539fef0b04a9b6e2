package tccslicer.whynot;

import java.util.List;

/**
 * One level of a why-not answer.
 *
 * @param notes what else there is to say: a cycle of waits, or that the search was cut short
 */
public record Answer(Question question, boolean entailed, List<Reason> reasons, List<String> notes) {}
