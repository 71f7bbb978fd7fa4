with Railway;

package Event_Recorder is
   task Recorder is
      entry Log (What : Railway.Event);
   end Recorder;
end Event_Recorder;
