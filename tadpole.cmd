@echo off
rem Starts Tadpole, from a package, or from a checkout that it builds first if need be. See docs/command-line.md.
setlocal DisableDelayedExpansion
for %%H in ("%~dp0.") do set "TADPOLE_HOME=%%~fH"
rem In a checkout the launcher runs its own copy of the jars, so that Maven never rewrites one that a JVM has open.
set "APP=%TADPOLE_HOME%\target\app"
if not exist "%TADPOLE_HOME%\pom.xml" set "APP=%TADPOLE_HOME%\app"
set "CLASS_PATH=%APP%\tadpole\*;%APP%\lib\*"

set "JAVA="
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not defined JAVA for %%J in (java.exe) do set "JAVA=%%~$PATH:J"
rem The self-contained application has its runtime beside this folder, and JavaFX within that.
if not exist "%TADPOLE_HOME%\pom.xml" if not exist "%APP%\javafx" set "JAVA=%TADPOLE_HOME%\..\runtime\bin\java.exe"
if not exist "%JAVA%" (
    >&2 echo tadpole: Java 17 or later is needed; install a JDK, and put it on PATH or in JAVA_HOME
    exit /b 1
)

if not exist "%TADPOLE_HOME%\pom.xml" (
    call :inspect_java || exit /b 1
    goto start
)
call :build_is_current && call :archive_is_current && goto start

if not exist "%TADPOLE_HOME%\target" mkdir "%TADPOLE_HOME%\target" || exit /b 1
set "WAITED=0"
:take_lock
rem Windows lets one process at a time hold a file open for writing, and frees it if that process dies.
set "PREPARED="
8>&2 2>nul (9>"%TADPOLE_HOME%\target\launcher.lock" call :prepare 2>&8)
if "%PREPARED%"=="yes" goto start
if "%PREPARED%"=="no" exit /b 1
if %WAITED%==0 >&2 echo Waiting for another build of Tadpole...
set /a WAITED+=1
if %WAITED% gtr 900 (
    >&2 echo tadpole: cannot write target\launcher.lock
    exit /b 1
)
ping -n 2 127.0.0.1 >nul
goto take_lock

:start
set OPTIONS=--module-path "%APP%\javafx" --add-modules javafx.controls
rem Later versions of Java warn about JavaFX's native code and use of Unsafe unless they are allowed by name.
if %JAVA_VERSION% geq 23 set OPTIONS=%OPTIONS% --enable-native-access=javafx.graphics --sun-misc-unsafe-memory-access=allow
rem These need no window.
for %%C in (run make debug dap lsp check test map explore benchmark -h --help -V --version) do if "%~1"=="%%C" set OPTIONS=-XX:SharedArchiveFile="%APP%\classes.jsa"
rem A build ends before the optimizing compiler pays for itself.
if not "%~1"=="make" set OPTIONS=%OPTIONS% "@%TADPOLE_HOME%\java.options"
if "%~1"=="make" set OPTIONS=%OPTIONS% -XX:TieredStopAtLevel=1 -XX:NewSize=256m
rem Standard output is the game's alone, so the JVM's own messages are kept off it.
"%JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -XX:+UseSerialGC %OPTIONS% %TADPOLE_JAVA_OPTS% ^
    "-Dtadpole.home=%TADPOLE_HOME%" -cp "%CLASS_PATH%" tadpole.ui.cli.Main %*
exit /b %ERRORLEVEL%

:prepare
set "PREPARED=no"
call :inspect_java || exit /b 1
call :build_is_current || call :build || exit /b 1
call :archive_is_current || call :make_archive
set "PREPARED=yes"
exit /b 0

:inspect_java
set "JAVA_VERSION=0"
set "SETTINGS=%TEMP%\tadpole-java-%RANDOM%-%TIME:~-2%.txt"
"%JAVA%" -XshowSettings:properties -version 2>&1 | findstr /c:"java.specification.version" >"%SETTINGS%"
for /f "usebackq tokens=4 delims=.= " %%V in ("%SETTINGS%") do set "JAVA_VERSION=%%V"
del "%SETTINGS%"
if %JAVA_VERSION% geq 17 exit /b 0
>&2 echo tadpole: Java 17 or later is needed, and "%JAVA%" is older or does not start
exit /b 1

:list_sources
rem A batch file cannot compare times, so a build is known by the names, sizes and times of its sources.
pushd "%TADPOLE_HOME%"
for %%F in (pom.xml) do echo %%~tzF
for /d %%M in (vm\* debugger ui) do (
    for %%F in ("%%M\pom.xml") do echo %%~tzF
    dir /s /a-d /on "%%M\src\main" 2>nul | findstr /r /b "[0-9]"
)
popd
exit /b 0

:build_is_current
if not exist "%APP%\built" exit /b 1
set "LISTING=%TEMP%\tadpole-%RANDOM%-%TIME:~-2%.txt"
call :list_sources >"%LISTING%"
fc /b "%LISTING%" "%APP%\built" >nul 2>&1
set "CHANGED=%ERRORLEVEL%"
del "%LISTING%"
exit /b %CHANGED%

:archive_is_current
if not exist "%APP%\archived" exit /b 1
for /f "usebackq tokens=1-3 delims=|" %%A in ("%APP%\archived") do if "%%~B"=="%JAVA%" if "%%~C"=="%TADPOLE_HOME%" (
    set "JAVA_VERSION=%%A"
    exit /b 0
)
exit /b 1

:build
where /q mvn || (
    >&2 echo tadpole: Maven is needed to build Tadpole, and there is no mvn on PATH; install Maven
    exit /b 1
)
>&2 echo Building Tadpole. The first build downloads its libraries...
set "GATHERED=%TADPOLE_HOME%\ui\target\quick\app"
if exist "%GATHERED%" rmdir /s /q "%GATHERED%"
call :list_sources >"%TADPOLE_HOME%\target\build-started"
call mvn -B -q -Dquick -DskipTests -f "%TADPOLE_HOME%\pom.xml" package <nul >&2 || (
    >&2 echo tadpole: the build failed
    exit /b 1
)
if exist "%APP%" rmdir /s /q "%APP%"
if exist "%APP%" (
    >&2 echo tadpole: close Tadpole's other windows, so that it can be rebuilt
    exit /b 1
)
move "%GATHERED%" "%APP%" >nul && move /y "%TADPOLE_HOME%\target\build-started" "%APP%\built" >nul
exit /b %ERRORLEVEL%

:make_archive
rem A class-data archive only saves time: if it cannot be made or no longer fits, Java starts without it.
setlocal
set "T3_LOGDIR=%APP%"
del /f "%APP%\classes.jsa" 2>nul
"%JAVA%" -XX:ArchiveClassesAtExit="%APP%\classes.jsa" -XX:+UseSerialGC "-Dtadpole.home=%TADPOLE_HOME%" ^
    -cp "%CLASS_PATH%" tadpole.ui.cli.WarmUp <nul >"%APP%\archive.log" 2>&1
>"%APP%\archived" echo %JAVA_VERSION%^|"%JAVA%"^|"%TADPOLE_HOME%"
exit /b 0
