package tadpole.ui.cli;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;

/** Catches Ctrl-C. The JDK's only way is {@code sun.misc.Signal}, which javac warns about unless it is reflected. */
final class Interrupts {
    private Interrupts() {}

    /** Returns false if this JVM does not allow it, in which case Ctrl-C still ends the process. */
    static boolean handleWith(Runnable action) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
            InvocationHandler calls = (proxy, method, arguments) -> {
                if (method.getDeclaringClass() == Object.class) {
                    return method.invoke(action, arguments);
                }
                action.run();
                return null;
            };
            Object handler =
                    Proxy.newProxyInstance(Interrupts.class.getClassLoader(), new Class<?>[] {handlerType}, calls);
            signal.getMethod("handle", signal, handlerType)
                    .invoke(null, signal.getConstructor(String.class).newInstance("INT"), handler);
            return true;
        } catch (ReflectiveOperationException unsupported) {
            return false;
        }
    }
}
