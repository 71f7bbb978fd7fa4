package Signallers is
   task type Desk;
end Signallers;
