package tccslicer.report;

import static java.util.Objects.requireNonNullElse;

/** The product's name, with the version that the build wrote into the jar. */
public final class Version {
    public static final String TEXT =
            "TCC Slicer " + requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "(development)");

    private Version() {}
}
