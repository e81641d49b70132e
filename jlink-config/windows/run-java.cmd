@echo off
rem Runs JAR with JAVA and OPTIONS. The arguments stay in REGMEND_ARGUMENTS, where Regmend reads them itself:
rem java.exe would turn .* into file names, and letters outside its code page into question marks.

rem The console shows UTF-8 only in code page 65001. chcp would swallow piped input, hence the redirection.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "CODE_PAGE=%%p"
chcp 65001 >nul <nul
"%JAVA%" %OPTIONS% -Dregmend.arguments=REGMEND_ARGUMENTS -jar "%JAR%"
set "STATUS=%ERRORLEVEL%"
chcp %CODE_PAGE% >nul <nul
exit /b %STATUS%
