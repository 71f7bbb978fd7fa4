package Host is
end Host;
