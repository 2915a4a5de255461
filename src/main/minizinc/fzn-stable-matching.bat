@echo off
rem Starts the FlatZinc solver for MiniZinc. JAVA_HOME chooses the JVM, JAVA_OPTS adds to its options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set POCL_SIGFPE_HANDLER=0
"%JAVA%" --enable-native-access=ALL-UNNAMED -Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr %JAVA_OPTS% -cp "%~dp0solver.jar" dev.stablematching.flatzinc.SolverMain %*
exit /b %ERRORLEVEL%
