package tccslicer;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Keeps the usual build short: a property makes the first third of its tries, unless the profile thorough is on. */
public final class Thoroughness implements AroundPropertyHook {
    public static final boolean FULL = Boolean.getBoolean("thorough");

    public static int tries(int all) {
        return FULL ? all : (all + 2) / 3;
    }

    @Override
    public PropagationMode propagateTo() {
        return PropagationMode.ALL_DESCENDANTS;
    }

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property)
            throws Throwable {
        context.attributes().tries().ifPresent(all -> context.attributes().setTries(tries(all)));
        return property.execute();
    }
}
