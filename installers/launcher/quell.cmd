@echo off
rem Starts an installed Quell from a console, with its own Java.
setlocal DisableDelayedExpansion
set "root=%~dp0.."
set "jars=%root%\app"
set "first=%~1"
call "%root%\launcher\options.cmd"
"%root%\runtime\bin\java" %options% %QUELL_JAVA_OPTIONS% org.quell.app.Main %*
exit /b %errorlevel%
