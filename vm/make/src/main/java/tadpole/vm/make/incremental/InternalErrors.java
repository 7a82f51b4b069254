package tadpole.vm.make.incremental;

/** Words a fault in Tadpole itself, with enough for a bug report but no stack trace. */
public final class InternalErrors {
    private InternalErrors() {}

    public static String describe(Throwable failure) {
        if (Boolean.getBoolean("tadpole.trace")) {
            failure.printStackTrace(System.err);
        }
        if (failure instanceof OutOfMemoryError) {
            return "out of memory; to allow more, set TADPOLE_JAVA_OPTS to -Xmx4g or the like";
        }
        String message = "internal error in Tadpole: " + failure.getClass().getSimpleName();
        for (StackTraceElement place : failure.getStackTrace()) {
            if (place.getClassName().startsWith("tadpole.")) {
                return message + " at " + place.getFileName() + ":" + place.getLineNumber();
            }
        }
        return message;
    }
}
